import * as v from 'valibot';
import { InputError } from '../../../../shared/errors';
import { defaultLeg } from '../../../../shared/plan/editing/defaults';
import { Leg, type Mode } from '../../../../shared/project/plan';
import { parseAltitude, parseSpeed } from '../../../../shared/units/quantities';

export interface LegFlags {
  mode?: Mode;
  cruise?: string;
  speed?: string;
}

/** Plans on the command line start at a fixed time, so that a command always gives the same answer. */
export const DEFAULT_START_UTC = '2030-01-01T00:00:00Z';

/** The leg that `--mode`, `--cruise` and `--speed` describe. */
export function legOf({ mode = 'flight', cruise, speed }: LegFlags): Leg {
  const altitude = cruise === undefined ? {} : parseAltitude(cruise);
  const pace = speed === undefined ? {} : { pace: { speedMS: parseSpeed(speed) } };
  const leg = { ...defaultLeg(mode), ...altitude, ...pace };
  if (!v.is(Leg.entries.altitudeM, leg.altitudeM)) throw new InputError(`--cruise ${cruise} is out of range.`);
  if (!v.is(Leg.entries.pace, leg.pace)) throw new InputError(`--speed ${speed} must be from 0.01 to 20000 m/s.`);
  return leg;
}
