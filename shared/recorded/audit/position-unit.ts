// Positions in whole numbers may count 1e-7 degrees or semicircles. Only one of them puts the ends of a trip on the ground.

import { assumption } from '../../notes';
import { integrate } from '../../trip/equation22';
import { stepAt } from '../../numbers/columns';
import { fitOf, likelihoodsGiven, type OtherAnswer } from '../../trip/guesses';
import type { OpenReading, OtherReading, Recording } from '../../trip/recording';
import { fixAt, trackOf } from '../../trip/track';
import { sampleOf } from '../fixes/fixes';
import { ZEROED_M } from './against-ground';
import { gridAt } from './terrain';

const SAMPLES = 200;

export const isPositionUnit = ({ others }: OpenReading): boolean => others.some(({ positionFactor }) => positionFactor);

/** How the gain changes if latitudes and longitudes are some times greater. */
export function effectOfPositions(factor: number): OtherAnswer['effectNs'] {
  return ({ fromS, toS }, { track }) => {
    const first = stepAt(track.timeS, fromS);
    const indices = Array.from({ length: stepAt(track.timeS, toS) + 2 - first }, (_, k) => first + k);
    const fixes = [...sampleOf(indices.slice(0, -1), SAMPLES), indices[indices.length - 1]].map((i) => fixAt(track, i));
    const [taken, other] = [1, factor].map((by) => {
      const moved = fixes.map((fix) => ({
        ...fix,
        latDeg: Math.max(-90, Math.min(90, by * fix.latDeg)),
        lonDeg: by * fix.lonDeg,
      }));
      const { speedNs, sagnacNs } = integrate(trackOf(moved), moved[0]);
      return speedNs[speedNs.length - 1] + sagnacNs[sagnacNs.length - 1];
    });
    return other - taken;
  };
}

async function groundFit({ latDeg, lonDeg, altitudeM }: Recording, factor: number): Promise<number> {
  let fit = 1;
  for (const i of [0, latDeg.length - 1].filter((end) => Number.isFinite(altitudeM[end]))) {
    if (Math.abs(factor * latDeg[i]) > 90 || Math.abs(factor * lonDeg[i]) > 180) return 0;
    const ground = await gridAt({ latDeg: factor * latDeg[i], lonDeg: factor * lonDeg[i] });
    // Any height fits rough country, which therefore says less.
    fit *= fitOf(altitudeM[i] - ground.heightM, ground.sigmaM) / Math.sqrt(ground.sigmaM);
  }
  return fit;
}

/** The recording in the unit of position that the ground bears out, if the reader left that open. */
export async function settlePositionUnit(recording: Recording): Promise<Recording> {
  const { guesses = [], latDeg, lonDeg, notes } = recording;
  const open = guesses.find(isPositionUnit);
  // Heights that start at 0 may count from there, or be kilometres, and would fit any wrong place that is at sea.
  if (!open || Math.abs(recording.altitudeM[0]) < ZEROED_M) return recording;
  const fits = new Map<OtherReading | undefined, number>();
  for (const other of [undefined, ...open.others])
    fits.set(other, await groundFit(recording, other?.positionFactor ?? 1));
  const [taken, ...likelihoods] = likelihoodsGiven(open.others, (other) => fits.get(other) ?? 0);
  const rest = guesses.filter((guess) => guess !== open);
  const possible = open.others.filter((_, k) => likelihoods[k] > 0);
  // The ground can rule a unit out, but a mere lean towards one may be chance.
  if (possible.length === 0) return { ...recording, guesses: rest };
  if (taken > 0 || possible.length > 1) return recording;
  const [{ positionFactor: factor = 1, cure }] = possible;
  const text = `${open.text} Only ${cure.value} put the track on the ground, so they were taken after all.`;
  const [lats, lons] = [latDeg, lonDeg].map((column) => column.map((degrees) => factor * degrees));
  return {
    ...recording,
    latDeg: lats,
    lonDeg: lons,
    guesses: rest,
    notes: [...notes, assumption('unit-settled', text)],
  };
}
