import { InputError } from '../../errors';
import { stepAt } from '../../numbers/columns';
import type { Reading } from '../../project/network';
import { formatUtc } from '../../time/utc';
import { sliceReadings, taperedBins } from '../noise/bins';
import { fitNoise } from '../noise/fit-noise';
import { fitPhase } from '../noise/phase-fit';
import { screen } from './find-jumps';
import { withName, type ClockRecord } from './record';
import { usualStepS } from './sample';

/** A log reaches this many of its intervals beyond its ends. */
const REACH = 2;

function offsetOf({ kind, dated, timeS, values }: ClockRecord, atS: number): Reading {
  if (kind !== 'phase') {
    throw new InputError('frequencies give no offset. Give a log of time offsets.', { cure: { setting: 'kind' } });
  }
  if (!dated) throw new InputError('it has no dates. Give its first time.', { cure: { setting: 'startUtc' } });
  const [fromS, toS, reachS] = [timeS[0], timeS[timeS.length - 1], REACH * usualStepS(timeS)];
  if (atS < fromS - reachS || atS > toS + reachS) {
    const [from, to, at] = [fromS, toS, atS].map((each) => formatUtc(each, 0));
    throw new InputError(`its readings run from ${from} to ${to}, and do not reach ${at}. Check the time.`);
  }
  const { runs } = screen({ timeS, offsetNs: values });
  const noise = fitNoise(runs)?.noise;
  const run = runs.findLast((each) => each.timeS[0] <= atS) ?? runs[0];
  if (!noise || run.timeS.length < 2)
    throw new InputError('the readings are too few to show their noise. Add readings.');
  // Bins taper towards the ends of a run, so it is cut where the readings count most.
  const cut = stepAt(run.timeS, atS) + 1;
  const bins = [sliceReadings(run, 0, cut), sliceReadings(run, cut)].flatMap(taperedBins);
  const { value, sigma } = fitPhase(bins, noise).phaseSum([{ timeS: atS, weight: 1 }]);
  return { offsetNs: value, uncertaintyNs: sigma };
}

/** What a log says of the offset at one time, under its own noise. No delay of a cable or a receiver is in it. */
export function offsetAt(record: ClockRecord, timeS: number): Reading {
  return withName(record, () => offsetOf(record, timeS));
}
