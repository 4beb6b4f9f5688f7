// Writes CGGTTS files, after the layout of versions 01 and 2E.

const summed = (text) => {
  const sum = [...text].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return `${text}${(sum % 256).toString(16).toUpperCase().padStart(2, '0')}`;
};
const two = (value) => String(value).padStart(2, '0');
const signed = (value) => (typeof value === 'string' ? value : `${value < 0 ? '' : '+'}${Math.round(value * 10)}`);

/** A track is `{ satellite, startS, offsetNs }`, with its start in seconds from MJD 60735, 1 March 2025. */
export function cggtts(tracks, { version = '2E', cableNs = 100 } = {}) {
  const old = version === '01';
  const lines = tracks.map(({ satellite, startS, offsetNs, signal = 'L1C', lengthS = 780 }) => {
    const clock = [3600, 60, 1].map((unitS) => two(Math.floor((startS % 86_400) / unitS) % 60)).join('');
    const name = old ? String(Number(satellite.slice(1))).padStart(3) : satellite;
    const when = `${60735 + Math.floor(startS / 86_400)} ${clock} ${String(lengthS).padStart(4)}`;
    const rest = `    +10    3 042  192  -49   99  -14 ${old ? '' : ` 0  0 ${signal} `}`;
    return summed(`${name} FF ${when} 245 2954    +1513042    +28 ${signed(offsetNs).padStart(11)}${rest}`);
  });
  return [
    old ? 'GGTTS GPS DATA FORMAT VERSION = 01' : 'CGGTTS     GENERIC DATA FORMAT VERSION = 2E',
    'LAB = XYZ',
    `CAB DLY = ${cableNs.toFixed(1)} ns`,
    'REF = CS1',
    'CKSUM = 00',
    '',
    old
      ? 'PRN CL  MJD  STTIME TRKL ELV AZTH   REFSV      SRSV     REFGPS    SRGPS  DSG IOE MDTR SMDT MDIO SMDI CK'
      : 'SAT CL  MJD  STTIME TRKL ELV AZTH   REFSV      SRSV     REFSYS    SRSYS  DSG IOE MDTR SMDT MDIO SMDI FR HC FRC CK',
    '             hhmmss  s  .1dg .1dg    .1ns     .1ps/s     .1ns    .1ps/s .1ns     .1ns.1ps/s.1ns.1ps/s',
    ...lines,
    '',
  ].join('\n');
}

/**
 * Two stations' files for a clock's offsets from the master. Each satellite has an error of 20 ns that both stations
 * share and that changes from track to track, each station sees some satellites alone, and each track has 1 ns of noise.
 */
export function twoStations({ timeS, values }, startS, normal) {
  const [portable, master] = [[], []];
  timeS.forEach((atS, i) => {
    for (let number = 1; number <= 5; number++) {
      const track = { satellite: `G0${number}`, startS: atS - startS };
      const errorNs = 20 * normal();
      if (normal() < 0.8) portable.push({ ...track, offsetNs: values[i] + errorNs + normal() });
      if (normal() < 0.8) master.push({ ...track, offsetNs: errorNs + normal() });
    }
  });
  return { portable: cggtts(portable), master: cggtts(master) };
}
