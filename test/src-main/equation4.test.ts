import { describe, expect, it } from 'vitest';
import { gainOver } from '../../shared/trip/prediction';
import { findExperiment } from '../../src-main/experiments/catalogue';
import { runReplay } from '../../src-main/experiments/replay';
import { diskWorkspace } from '../../src-main/hosts/cli/common/workspace';
import { equation4, rigidTideNs } from '../support/barycentric';
import { expectNear } from '../support/numbers';

const { analyses } = await runReplay(findExperiment('hafele-keating-1971'), diskWorkspace);

describe.each([
  ['eastward', analyses[0]],
  ['westward', analyses[1]],
])('Eq. (4) in barycentric coordinates, on the %s trip of 1971', (_, analysis) => {
  const { track } = analysis.series;
  const { master, gainNs, durationS, budget } = analysis.prediction;
  const rateOf = (ns) => (ns * 1e-9) / durationS;

  it('gives Eq. (22) to 1e-17 in rate, a hundredth of what the paper claims', () => {
    const whole = equation4(track, master);
    // The clocks start and end side by side, so no convention of simultaneity enters.
    expectNear(whole.apartNs, 0, 1e-6);
    expectNear(rateOf(whole.gainNs - gainNs), 0, 1e-17);
  });

  it('has a tidal line in its budget of the size that the full ephemeris gives', () => {
    const tideNs = budget.find(({ cause }) => cause === 'tides').uncertaintyNs;
    expectNear(tideNs / Math.abs(0.69 * rigidTideNs(track, master)), 1, 0.05);
    expect(rateOf(tideNs)).toBeLessThan(1e-17);
  });

  it('differs on the way by the site term of Eq. (19), of microseconds', () => {
    const fromS = track.timeS[0];
    const part = equation4(track, master, fromS + durationS / 3);
    expect(Math.abs(part.apartNs)).toBeGreaterThan(500);
    expectNear(
      part.gainNs + part.apartNs,
      gainOver(analysis, { fromS, toS: part.toS }).gainNs,
      1e-7 * (part.toS - fromS),
    );
  });
});
