import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { normalSource } from '../support/clocks';

const START_UNIX_S = Date.parse('2025-03-01T00:00:00Z') / 1000;

/** An endless eastward flight at about 250 m/s that weaves between 25° and 55° N and changes level, once a second. */
function fixAt(second, scatterM = 0) {
  // Seeded, so that every run reads the same file.
  const scatter = (salt) => scatterM * ((Math.sin(second * 12.9898 + salt) * 43_758.5453) % 1);
  return {
    unixS: START_UNIX_S + second,
    lat: (40 + 15 * Math.sin(second / 15_000) + scatter(1) / 111_000).toFixed(6),
    lon: (((second * 0.0027 + 100) % 360) - 180 + scatter(2) / 85_000).toFixed(6),
    height: (10_500 + 1000 * Math.sin(second / 5000) + scatter(3)).toFixed(1),
  };
}

function write(path, head, count, line, tail = '') {
  const file = openSync(path, 'w');
  writeSync(file, head);
  for (let start = 0; start < count; start += 5000) {
    writeSync(file, Array.from({ length: Math.min(5000, count - start) }, (_, i) => line(start + i)).join(''));
  }
  writeSync(file, tail);
  closeSync(file);
  return path;
}

const iso = (unixS) => new Date(unixS * 1000).toISOString().replace('.000', '');

/** All numbers, so that NumPy's `loadtxt` reads it at full speed. */
export function writeCsv(folder, count, scatterM = 0) {
  return write(join(folder, `track-${count}-${scatterM}.csv`), 'time,latitude,longitude,altitude_m\n', count, (i) => {
    const { unixS, lat, lon, height } = fixAt(i, scatterM);
    return `${unixS},${lat},${lon},${height}\n`;
  });
}

export function writeGpx(folder, count) {
  const head = `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="benchmark" xmlns="http://www.topografix.com/GPX/1/1">\n<trk><trkseg>\n`;
  const point = (i) => {
    const { unixS, lat, lon, height } = fixAt(i);
    return `<trkpt lat="${lat}" lon="${lon}"><ele>${height}</ele><time>${iso(unixS)}</time></trkpt>\n`;
  };
  return write(join(folder, `track-${count}.gpx`), head, count, point, '</trkseg></trk>\n</gpx>\n');
}

/** New York to London as Flightradar24 exports it: pressure altitudes, zeros on the ground, and a gap over the ocean. */
export function writeFlight(folder) {
  const head = 'Timestamp,UTC,Callsign,Position,Altitude,Speed,Direction\n';
  return write(join(folder, 'flight.csv'), head, 1500, (i) => {
    if (i > 600 && i < 900) return '';
    const flown = Math.min(1, Math.max(0, (i - 50) / 1400));
    const [lat, lon] = [40.64 + 10.83 * flown + 7 * Math.sin(Math.PI * flown), -73.78 + 73.32 * flown];
    const feet = Math.round(Math.min(37_000, 7e5 * flown, 7e5 * (1 - flown)) / 25) * 25;
    const unixS = START_UNIX_S + 16 * i;
    return `${unixS},${iso(unixS)},TEST1,"${lat.toFixed(5)},${lon.toFixed(5)}",${feet},${feet > 0 ? 485 : 0},75\n`;
  });
}

/** A caesium clock's phase once a second, as a counter logs it. Halfway through, the clock is away for `awayS`. */
export function writeLog(folder, count, awayS = 0) {
  const normal = normalSource(1);
  let phaseS = 2e-7;
  return write(join(folder, `log-${awayS}.txt`), '# time phase_s\n', count, (i) => {
    phaseS += 1e-13 + 8.5e-12 * normal();
    return `${START_UNIX_S + i + (i < count / 2 ? 0 : awayS)} ${(phaseS + 1e-10 * normal()).toExponential(12)}\n`;
  });
}
