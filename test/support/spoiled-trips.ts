// Logs a true trip as a receiver would, spoils the log, writes it as a file, and compares the prediction with the truth.
import { destination } from '../../shared/earth/geodesic';
import { loadGeoid } from '../../shared/earth/geoid';
import { InputError } from '../../shared/errors';
import { recordedPath } from '../../shared/recorded/recorded-path';
import { integrate } from '../../shared/trip/equation22';
import { analyze } from '../../shared/trip/prediction';
import { trackOf } from '../../shared/trip/track';
import { memorySource } from '../../src-main/formats/input/byte-source';
import { readRecording } from '../../src-main/formats/read-tracks';
import { noise } from './recordings';
import { dice, TRUE_TRIPS } from './true-trips';

const geoid = await loadGeoid();
const START_MS = Date.parse('2025-03-14T08:00:00Z');

/** A test for a part of the log, of a tenth to most of it. One in four reaches the end, if it `mayEnd`. */
function someSpan({ trip, roll }, mayEnd = true) {
  const fromS = roll.between(0.02, 0.7) * trip.durationS;
  const toS =
    mayEnd && roll.between(0, 1) < 0.25
      ? Infinity
      : Math.min(0.97 * trip.durationS, fromS + roll.between(0.1, 0.7) * trip.durationS);
  return ({ t }) => t > fromS && t < toS;
}

const withHeights = (log, heightOf) => ({
  ...log,
  fixes: log.fixes.map((fix, i) => ({ ...fix, heightM: heightOf(fix, i) })),
});
const only = (log, kept) => ({
  ...log,
  fixes: log.fixes.filter((fix, i) => i === 0 || i === log.fixes.length - 1 || kept(fix)),
});
const inner = (log, i) => i > 0 && i < log.fixes.length - 1;

function held(log, isHeld, keys) {
  let last = log.fixes[0];
  const hold = (fix) => ({
    ...fix,
    ...Object.fromEntries(keys.map((key) => [key, last[key]])),
    lost: keys.length > 2 || fix.lost,
  });
  return { ...log, fixes: log.fixes.map((fix) => (isHeld(fix) ? hold(fix) : (last = fix))) };
}

/** Each takes a log and gives a worse one, or nothing if it does not befall such a trip. They act in this order. */
export const SPOILERS = {
  sound: (log) => log,
  'cabin altitude': (log) => {
    if (!log.trip.aloft) return undefined;
    const [cabinM, topM] = [log.roll.between(1700, 2450), Math.max(...log.fixes.map((fix) => fix.heightM || 0))];
    return withHeights(log, ({ t, heightM }) => {
      const groundM = log.trip.motion(t < log.trip.durationS / 2 ? 0 : log.trip.durationS).heightM;
      return groundM + ((cabinM - groundM) * (heightM - groundM)) / (topM - groundM);
    });
  },
  'ellipsoid heights': (log) =>
    !log.trip.datum && withHeights(log, (fix) => fix.heightM + geoid(fix.latDeg, fix.lonDeg)),
  // A smaller shift between fixes 3 min apart is a change of level that an aircraft could make.
  'shifted heights': (log) => {
    const [shifted, byM] = [someSpan(log), log.roll.oneOf([-1, 1]) * log.roll.between(2500, 4000)];
    return withHeights(log, (fix) => fix.heightM + (shifted(fix) ? byM : 0));
  },
  'heights from the start': (log) =>
    !log.trip.datum &&
    !log.trip.aloft &&
    !log.trip.atSea &&
    withHeights(log, ({ heightM }) => heightM - log.fixes[0].heightM),
  'frozen heights': (log) => held(log, someSpan(log), ['heightM']),
  'zero heights': (log) => {
    const [lost, share] = [someSpan(log), log.roll.oneOf([1, 1, 0.3])];
    return withHeights(log, (fix) => (lost(fix) && log.roll.between(0, 1) < share ? 0 : fix.heightM));
  },
  'missing heights': (log) => {
    const lost = someSpan(log);
    return withHeights(log, (fix) => (lost(fix) ? NaN : fix.heightM));
  },
  'wild positions': (log) => {
    const [share, offM] = [log.roll.between(0.01, 0.15), log.roll.oneOf([5e3, 3e4, 3e5, 3e6])];
    const wild = (fix, i) =>
      inner(log, i) && log.roll.between(0, 1) < share && destination(fix, log.roll.between(0, 360), offM);
    return { ...log, fixes: log.fixes.map((fix, i) => ({ ...fix, ...wild(fix, i) })) };
  },
  'stale positions': (log) =>
    held(log, ({ t }) => t < log.trip.durationS - 1 && log.roll.between(0, 1) < 0.25, ['latDeg', 'lonDeg']),
  'rows with no fix': (log) => ({ ...held(log, someSpan(log, false), ['latDeg', 'lonDeg', 'heightM']), format: 'csv' }),
  'off between the gates': (log) =>
    log.trip.aloft && only(log, ({ t }) => t <= log.trip.aloft[0] || t >= log.trip.aloft[1]),
  'a gap': (log) => {
    const lost = someSpan(log, false);
    return only(log, (fix) => !lost(fix));
  },
  'times of day': (log) => {
    const { stay } = log.trip;
    return stay && { ...only(log, ({ t }) => t <= stay[0] + 60 || t >= stay[1] - 60), format: 'csv', timesOfDay: true };
  },
  'uneven steps': (log) => only(log, () => log.roll.between(0, 1) < 0.45),
  'mistimed fixes': (log) => {
    const offS = log.roll.between(0.05, 0.4) * log.stepS;
    const stamp = (fix, i) => fix.t + (inner(log, i) ? Math.round(log.roll.between(-offS, offS)) : 0);
    return { ...log, fixes: log.fixes.map((fix, i) => ({ ...fix, t: stamp(fix, i) })) };
  },
  'another unit of height': (log) => {
    const sizeM = log.roll.oneOf([0.001, 0.3048, 0.3048, 1000]);
    return { ...withHeights(log, ({ heightM }) => heightM / sizeM), format: 'csv', unit: '' };
  },
  semicircles: (log) => ({ ...log, format: 'csv', perDegree: 2 ** 31 / 180 }),
};

function fileOf({ fixes, format, unit = ' (m)', perDegree, timesOfDay }) {
  const time = ({ t }) => new Date(START_MS + 1000 * t).toISOString().slice(timesOfDay ? 11 : 0, timesOfDay ? 19 : 24);
  const angle = (degrees) => (perDegree ? Math.round(degrees * perDegree) : degrees.toFixed(7));
  const height = ({ heightM }) => (Number.isNaN(heightM) ? '' : Number(heightM.toPrecision(9)).toFixed(unit ? 1 : 4));
  if (format === 'csv') {
    const row = (fix) =>
      [time(fix), angle(fix.latDeg), angle(fix.lonDeg), height(fix), fix.lost ? 'No fix' : 'SPS'].join();
    return [`time,lat,lon,alt${unit},valid`, ...fixes.map(row), ''].join('\n');
  }
  const point = (fix) =>
    `<trkpt lat="${angle(fix.latDeg)}" lon="${angle(fix.lonDeg)}">${height(fix) && `<ele>${height(fix)}</ele>`}<time>${time(fix)}</time></trkpt>`;
  return `<?xml version="1.0"?><gpx version="1.1" creator="logger"><trk><trkseg>${fixes.map(point).join('\n')}</trkseg></trk></gpx>`;
}

function logOf(trip, roll) {
  const [stepS, biasM] = [roll.oneOf(trip.stepsS), 5 * roll.normal()];
  const fixes = Array.from({ length: Math.floor(trip.durationS / stepS) + 1 }, (_, i) => {
    const place = trip.motion(i * stepS);
    const scattered = destination(place, roll.between(0, 360), 3 * roll.normal());
    return { ...scattered, heightM: place.heightM + biasM + 3 * roll.normal(), t: i * stepS };
  });
  return { trip, roll, stepS, fixes, format: roll.oneOf(['gpx', 'csv']) };
}

/** Eq. (22) along the trip itself, in steps so short that nothing is left out. */
function trueGainNs({ motion, datum, fineStepS = datum ? 4 : 15 }, durationS, master) {
  const steps = Math.ceil(durationS / fineStepS);
  const fixes = Array.from({ length: steps + 1 }, (_, i) => ({
    ...motion((i * durationS) / steps),
    timeS: (i * durationS) / steps,
  }));
  const { gravityNs, speedNs, sagnacNs } = integrate(trackOf(fixes, datum && geoid), master);
  return gravityNs.at(-1) + speedNs.at(-1) + sagnacNs.at(-1);
}

/** What comes of one trip that is spoiled in the named ways; nothing if one of them cannot befall it. */
export async function trial(kind, spoilers, seed) {
  const random = noise(seed);
  for (let k = 0; k < 5; k++) random();
  const roll = dice(random);
  const trip = TRUE_TRIPS[kind](roll);
  const sound = logOf(trip, roll);
  const log = spoilers.reduce((spoiled, name) => spoiled && SPOILERS[name](spoiled), sound);
  if (!log) return undefined;
  // Half of the masters stand elsewhere, so that their height settles nothing.
  const start = trip.motion(0);
  const master = { ...start, ...destination(start, 0, roll.oneOf([0, 5000])), name: 'master', heightSigmaM: 1 };
  if (trip.datum) master.heightM = 0;
  const about = { kind, spoilers, seed, stepS: log.stepS };
  try {
    const recording = await readRecording(memorySource(`trip.${log.format}`, Buffer.from(fileOf(log))), {
      altitude: trip.datum,
    });
    const { prediction, path } = analyze(await recordedPath([recording]), master);
    const errorNs = prediction.gainNs - trueGainNs(trip, sound.fixes.at(-1).t, master);
    return {
      ...about,
      trip,
      path,
      prediction,
      errorNs,
      sigmas: Math.abs(errorNs) / prediction.uncertaintyNs,
      warned: prediction.warnings.length > 0,
    };
  } catch (error) {
    if (error instanceof InputError) return { ...about, refusal: error.message };
    throw error;
  }
}

/** Every trip in every way `rounds` times over, and as many `mixed` trials with two or three faults drawn at random. */
export async function* trials({ rounds, mixed, firstSeed = 1 }) {
  const [kinds, names] = [Object.keys(TRUE_TRIPS), Object.keys(SPOILERS)];
  let seed = firstSeed;
  for (let round = 0; round < rounds; round++) {
    for (const kind of kinds) {
      for (const name of names) {
        const outcome = await trial(kind, [name], seed++);
        if (outcome) yield outcome;
      }
    }
  }
  const roll = dice(noise(firstSeed));
  for (let made = 0; made < mixed;) {
    const drawn = Array.from({ length: roll.oneOf([2, 3]) }, () => roll.oneOf(names.slice(1)));
    const outcome = await trial(
      roll.oneOf(kinds),
      names.filter((name) => drawn.includes(name)),
      seed++,
    );
    if (!outcome) continue;
    made++;
    yield outcome;
  }
}

export const isSilentlyWrong = ({ sigmas, warned }) => sigmas > 3 && !warned;
