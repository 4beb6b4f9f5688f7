// Thick air bounds an aircraft's speed, so a fast flight is a high one. A watch's barometer in an airliner logs the
// cabin's altitude, and heights read in too small a unit look the same.

import { quantile } from '../../numbers/statistics';
import { formatQuantity } from '../../units/format';
import { sampleOf, type Fixes, type Run } from '../fixes/fixes';
import { briskSpeedMS, FASTEST_AIRLINER_MS, HIGHEST_CABIN_M, LEVEL_MS, tooLowFor } from './envelope';
import { climbOver, durationOf, stretchesOf, topSpeedOf, type Motion, type Stride } from './motion';
import { CERTAIN, type Suspect } from './suspect';
import { placeOf, terrainAt } from './terrain';

/** A dash or a quick descent may be this long. */
const [LONGEST_DASH_S, LONGEST_BRISK_S] = [600, 1200];
/** Above this, a jet stream can carry an aircraft faster than any rule allows for. */
const HIGHEST_JUDGED_M = 7000;
/** A turboprop's cabin and a turboprop that flies low look alike. */
const BRISK = 0.2;
/** Few fly this much over the limit for low levels, even with the wind; so a cabin is then likelier. */
const [HASTY_SHARE, HASTY] = [1.12, 0.45];
/** No one flies fast for long within this of the ground. */
const SKIMMING_M = 100;

const heightOver = ({ from, to }: Stride, heightM: Float64Array): number => Math.max(heightM[from], heightM[to]);

/** The strides that stay too low for their speed, if they last too long to be a dash. `factor` scales the heights. */
export function tooLowStrides(strides: readonly Stride[], heightM: Float64Array, factor = 1): Stride[] {
  const low = strides.filter((stride) => {
    const atM = factor * heightOver(stride, heightM);
    const level = Math.abs(factor * climbOver(stride, heightM)) < LEVEL_MS;
    return !stride.gap && level && atM < HIGHEST_JUDGED_M && tooLowFor(stride.speedMS, atM);
  });
  return durationOf(low) > LONGEST_DASH_S ? low : [];
}

const isHasty = (strides: readonly Stride[], heightM: Float64Array): boolean =>
  durationOf(strides.filter((s) => s.speedMS > HASTY_SHARE * briskSpeedMS(heightOver(s, heightM)))) >
  LONGEST_DASH_S / 2;

/** The fast strides of a flight that stays at a cabin's heights, if it is brisk for long or too fast for a while. */
function briskInCabin(flight: readonly Stride[], heightM: Float64Array): Stride[] {
  if (flight.some((s) => heightOver(s, heightM) > HIGHEST_CABIN_M)) return [];
  const brisk = flight.filter((s) => !s.gap && s.speedMS > 0.92 * briskSpeedMS(heightOver(s, heightM)));
  const tooFast = brisk.filter((s) => tooLowFor(s.speedMS, heightOver(s, heightM)));
  return durationOf(brisk) > LONGEST_BRISK_S || durationOf(tooFast) > LONGEST_DASH_S / 3 || isHasty(brisk, heightM)
    ? brisk
    : [];
}

/** Whether most of some strides keep to the ground, as when a map has supplied the heights or the first one has stuck. */
async function skims(strides: Stride[], fixes: Fixes, { terrain }: Motion): Promise<boolean> {
  if (durationOf(strides) <= LONGEST_BRISK_S) return false;
  const abovesM: number[] = [];
  for (const i of sampleOf(
    strides.map(({ from }) => from),
    30,
  ))
    abovesM.push(fixes.heightM[i] - (await terrainAt(placeOf(fixes, i), terrain)).heightM);
  return quantile(abovesM, 0.5) < SKIMMING_M;
}

export async function findTooLow(fixes: Fixes, motion: Motion): Promise<Suspect[]> {
  const { heightM } = fixes;
  const heightAt = (stride: Stride): number => heightOver(stride, heightM);
  const [certain, brisk]: { runs: Run[]; strides: Stride[] }[] = [0, 1].map(() => ({ runs: [], strides: [] }));
  for (const flight of motion.flights) {
    // No height would make such a speed an airliner's.
    if (
      quantile(
        flight.map((s) => s.speedMS),
        0.5,
      ) > FASTEST_AIRLINER_MS
    )
      continue;
    const low = tooLowStrides(flight, heightM);
    const fast = low.length > 0 ? low : briskInCabin(flight, heightM);
    if (fast.length === 0) continue;
    // The climb to a false level, and the descent from it, are as false.
    const topM = Math.max(HIGHEST_CABIN_M, quantile(fast.map(heightAt), 0.95) + 500);
    const marked = new Set(fast);
    const found = low.length > 0 || (await skims(fast, fixes, motion)) ? certain : brisk;
    for (const part of stretchesOf(flight, (s) => !(heightAt(s) > topM))) {
      if (durationOf(part.filter((s) => marked.has(s))) < LONGEST_DASH_S / 3) continue;
      const [from, to] = [part[0].from, part[part.length - 1].to];
      // The heights at a take-off and a landing are the ground's, and stay.
      const [takesOff, lands] = [part[0], part[part.length - 1]].map((s) => s.speedMS < topSpeedOf(part) * 0.6);
      found.runs.push([takesOff ? from + 1 : from, lands ? to - 1 : to]);
      found.strides.push(...part.filter((s) => marked.has(s)));
    }
  }
  const how = ({ strides }: typeof certain): string =>
    `${formatQuantity(
      quantile(
        strides.map((s) => s.speedMS),
        0.5,
      ),
      'speed',
    )} at ${formatQuantity(quantile(strides.map(heightAt), 0.5), 'height')}`;
  return [
    {
      code: 'heights-too-low',
      describe: (when) => `No aircraft keeps up ${how(certain)}: ${when} the heights are false, perhaps a cabin's.`,
      runs: certain.runs,
      likelihood: CERTAIN,
    },
    {
      code: 'heights-maybe-cabin',
      describe: (when) => `Few aircraft keep up ${how(brisk)}: ${when} the heights may be a cabin's.`,
      runs: brisk.runs,
      likelihood: isHasty(brisk.strides, heightM) ? HASTY : BRISK,
    },
  ];
}
