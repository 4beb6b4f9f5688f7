// How a track shows the stretches that are not known.
import { Stretch } from '../../shared/trip/track';
import type { SeriesView } from '../../shared/trip/view';

type Dash = 'filled' | 'estimated';

export const DASHES: Record<Dash, number[]> = { filled: [4, 4], estimated: [12, 4] };
export const DASH_LABELS: Record<Dash, string> = { filled: 'filled in', estimated: 'heights put in' };

export const dashOf = (stretch: number): Dash | undefined =>
  stretch === Stretch.Known ? undefined : stretch === Stretch.Estimated ? 'estimated' : 'filled';

/** The kinds of dashes that some tracks have. A stay in one place shows none. */
export function dashesIn(tracks: readonly SeriesView[]): Dash[] {
  return (['filled', 'estimated'] as const).filter((dash) =>
    tracks.some(({ stretch, latDeg, lonDeg }) =>
      stretch
        .slice(0, -1)
        .some((step, i) => dashOf(step) === dash && (latDeg[i] !== latDeg[i + 1] || lonDeg[i] !== lonDeg[i + 1])),
    ),
  );
}

/** The pattern as it goes on from a distance along the line. Begun anew at each short run of one shade, it would never break. */
export function dashesFrom([onPx, offPx]: number[], alongPx: number): number[] {
  const phasePx = alongPx % (onPx + offPx);
  return phasePx < onPx ? [onPx - phasePx, offPx, phasePx, 0] : [0, onPx + offPx - phasePx, onPx, phasePx - onPx];
}
