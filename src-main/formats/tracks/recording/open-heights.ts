// What a file leaves open about its heights, with the chance of each other answer. The audit weighs them.

import type { Cure } from '../../../../shared/notes';
import type { AltitudeKind } from '../../../../shared/project/read-options';
import type { OpenReading, OtherReading } from '../../../../shared/trip/recording';
import type { Heights } from '../file-track';
import type { Fixes } from './strides';
import { driftsHigh, inTransponderSteps, suspectFeet, suspectKilometres, suspectLargerUnit } from './height-unit-signs';
import { HEIGHT_SIZES } from '../units';

const KIND_LABELS: Record<AltitudeKind, string> = {
  msl: 'Take them as above sea level',
  ellipsoid: 'Take them as above the ellipsoid',
  pressure: 'Take them as pressure altitudes',
};
const UNIT_LABELS = { ft: 'Take them as feet', km: 'Take them as kilometres', FL: 'Take them as flight levels' };

/** The chance of feet, by the units of the file's other columns. */
const FEET_LIKELIHOODS = { metric: 0.03, unknown: 0.12, imperial: 0.5 };

export const unitCure = (value: keyof typeof UNIT_LABELS): Cure => ({
  setting: 'altitudeUnit',
  value,
  label: UNIT_LABELS[value],
});

const asUnit = (unit: keyof typeof UNIT_LABELS, likelihood: number): OtherReading => ({
  cure: unitCure(unit),
  likelihood,
  heightFactor: HEIGHT_SIZES[unit],
});

const asKind = (altitudeKind: AltitudeKind, likelihood: number): OtherReading => ({
  cure: { setting: 'altitude', value: altitudeKind, label: KIND_LABELS[altitudeKind] },
  likelihood,
  altitudeKind,
});

/** For heights that state no unit and were taken as metres. */
export function openUnit({ values, unitsBeside }: Heights, fixes: Fixes): OpenReading {
  const open = (why: string, ...others: OtherReading[]): OpenReading => ({
    code: 'altitude-unit-open',
    text: `The altitudes state no unit and were taken as metres${why}.`,
    others,
  });
  if (suspectLargerUnit(fixes, values)) {
    const inKilometres = values.every((value) => !(value > 25));
    return open(', but no jet cruises so low', asUnit(inKilometres ? 'km' : 'FL', 0.7));
  }
  if (suspectKilometres(values)) {
    // A tide lifts a ship as smoothly, but not as far.
    const likelihood = values.some((value) => value > 10) ? 0.8 : 0.6;
    return open(', but they are as small and smooth as kilometres', asUnit('km', likelihood));
  }
  const reason = suspectFeet(fixes, values)?.reason;
  if (reason) return open(`, but ${reason}`, asUnit('ft', 0.5));
  if (inTransponderSteps(values, 1)) return open(', but they go in steps of 25, as feet do', asUnit('ft', 0.5));
  const why = unitsBeside === 'imperial' ? ', but other columns are in feet or miles' : '';
  // Few balloons burst as low as 22 000 to 54 000 ft.
  return open(why, asUnit('ft', FEET_LIKELIHOODS[unitsBeside ?? (driftsHigh(fixes, values) ? 'metric' : 'unknown')]));
}

/** For heights whose datum the user has not named. `sizeM` is their unit. */
export function openDatum({ kind, otherKind, values }: Heights, sizeM: number): OpenReading | undefined {
  const code = 'datum-open';
  if (otherKind) {
    const { why, irregular } = otherKind;
    return { code, text: why, irregular, others: [asKind(otherKind.kind, otherKind.likelihood)] };
  }
  if (kind) return undefined;
  // Tracks from flight-tracking sites are often converted to other formats, which lose the word "pressure".
  const tracked = inTransponderSteps(values, sizeM / HEIGHT_SIZES.ft);
  return {
    code,
    text: 'The file does not say what its heights are measured from.',
    others: [asKind('ellipsoid', 0.15), ...(tracked ? [asKind('pressure', 0.2)] : [])],
  };
}
