import * as v from 'valibot';
import { InputError } from '../../../../../shared/errors';
import { Orbit, type Ballistic, type Elements } from '../../../../../shared/project/orbit';
import { orbitRows } from '../../../../../shared/wording/orbit-labels';
import { parseDuration, parseHeight, parseNumber } from '../../../../../shared/units/quantities';
import { analyzeOrbit } from '../../../../analysis/analyze-orbit';
import { describePrediction } from '../../common/describe-prediction';
import { print, table, type OutputFlags } from '../../common/output';
import type { TerrainFlags } from '../../common/place-flags';
import { placeReader, withNotes, type PlaceReader } from '../../common/place-reader';
import { readTleFile } from './read-tle-file';
import { writeSeries, type SeriesFlags } from '../../common/series-flag';
import { diskWorkspace } from '../../common/workspace';

const ARC_FLAGS = ['apogee', 'landing', 'flightTime', 'azimuth'] as const;
type Flag =
  | (typeof ARC_FLAGS)[number]
  | 'elements'
  | 'tle'
  | 'satellite'
  | 'launch'
  | 'start'
  | 'duration'
  | 'heightSigma'
  | 'master';
export type OrbitFlags = OutputFlags & SeriesFlags & TerrainFlags & Partial<Record<Flag, string>>;

/** What to say when the schema refuses a field. */
const LIMITS: Record<string, string> = {
  semiMajorAxisM: 'The semi-major axis in --elements must be positive and under 500 000 km.',
  eccentricity: 'The eccentricity in --elements must be from 0 to 0.999.',
  inclinationDeg: 'The inclination in --elements must be from 0° to 180°.',
  apogeeM: '--apogee must be positive and under 500 000 km.',
  flightS: '--flight-time must be from a second to three years.',
  durationS: '--duration must be from a second to three years.',
  heightSigmaM: '--height-sigma cannot be negative.',
  startUtc: '--start is not a time. Write it like 2025-03-01T14:30:00Z.',
  text: "The TLE's name line is too long.",
};

const ifGiven = <T>(text: string | undefined, parse: (text: string) => T): T | undefined =>
  text === undefined ? undefined : parse(text);

function parseElements(text: string): Elements {
  const [axis, ...rest] = text.split(',');
  if (rest.length < 2 || rest.length > 5 || !/[a-z]\s*$/i.test(axis)) {
    throw new InputError(
      `--elements "${text}": write A,E,I or A,E,I,NODE,PERIGEE,ANOMALY, A with its unit, like 26561.75km,0.01,55.`,
    );
  }
  const [eccentricity, inclinationDeg, ascendingNodeDeg = 0, argumentOfPerigeeDeg = 0, meanAnomalyDeg = 0] =
    rest.map(parseNumber);
  const angles = { inclinationDeg, ascendingNodeDeg, argumentOfPerigeeDeg, meanAnomalyDeg };
  return { type: 'elements', semiMajorAxisM: parseHeight(axis), eccentricity, ...angles };
}

async function parseArc(launchText: string, flags: OrbitFlags, places: PlaceReader): Promise<Ballistic> {
  if (flags.apogee === undefined) throw new InputError('A ballistic arc needs --apogee, like --apogee 10224km.');
  if (flags.azimuth !== undefined && (flags.flightTime === undefined || flags.landing !== undefined)) {
    throw new InputError('--azimuth goes with --flight-time, and without --landing.');
  }
  return {
    type: 'ballistic',
    launch: await places.read(launchText),
    apogeeM: parseHeight(flags.apogee),
    landing: await ifGiven(flags.landing, places.read),
    flightS: ifGiven(flags.flightTime, parseDuration),
    azimuthDeg: ifGiven(flags.azimuth, parseNumber),
  };
}

async function parseMotion(flags: OrbitFlags, places: PlaceReader): Promise<Orbit['motion']> {
  const { elements, tle, launch } = flags;
  if (launch === undefined && ARC_FLAGS.some((flag) => flags[flag] !== undefined)) {
    throw new InputError(
      '--apogee, --landing, --flight-time and --azimuth describe a ballistic arc: give --launch too.',
    );
  }
  if (tle === undefined && flags.satellite !== undefined) throw new InputError('--satellite goes with --tle.');
  if ([elements, tle, launch].filter((text) => text !== undefined).length === 1) {
    if (elements !== undefined) return parseElements(elements);
    if (launch !== undefined) return parseArc(launch, flags, places);
    if (tle !== undefined) return { type: 'tle', text: await readTleFile(tle, flags.satellite) };
  }
  throw new InputError('Give one of --elements, --tle and --launch, like --elements 26561.75km,0.01,55.');
}

export async function runOrbit(flags: OrbitFlags): Promise<void> {
  const places = await placeReader(flags);
  const checked = v.safeParse(Orbit, {
    kind: 'orbit',
    motion: await parseMotion(flags, places),
    startUtc: flags.start,
    durationS: ifGiven(flags.duration, parseDuration),
    heightSigmaM: ifGiven(flags.heightSigma, (text) => parseHeight(text, 'm')),
  });
  if (!checked.success)
    throw new InputError(LIMITS[String(checked.issues[0].path?.at(-1)?.key)] ?? 'Angles must be within ±360°.');
  const master = await ifGiven(flags.master, places.read);
  const { analysis, summary } = await analyzeOrbit({ path: checked.output, master }, diskWorkspace);
  await writeSeries(flags, [analysis], flags.tle === undefined ? [] : [flags.tle]);
  print({ ...withNotes(analysis, places.notes).prediction, orbit: summary }, flags, (result) => [
    summary.name,
    ...table(orbitRows(summary), 'lr'),
    '',
    ...describePrediction(result),
  ]);
}
