import { tickStep } from 'd3-array';
import { rectAround, type Pixel, type Rect } from '../../shared/map/label-layout';
import { formatNumber } from '../../shared/units/format';
import { markup, type Content } from './html';

export type Point = Pixel;

const ARROW_SPACING = 130;
export const LETTER_WIDTH = 5.6;
const [LINE_HEIGHT, LONGEST_LABEL] = [11, 32];

/** Arrowheads at even distances along a projected path. A step over the map's edge is skipped. */
export function arrows(points: readonly Point[], mapWidth: number): Content {
  const heads: Content[] = [];
  let untilNext = ARROW_SPACING / 2;
  for (let i = 1; i < points.length; i++) {
    const [[x, y], [nextX, nextY]] = [points[i - 1], points[i]];
    const length = Math.hypot(nextX - x, nextY - y);
    if (length > mapWidth / 4) continue;
    for (; untilNext < length; untilNext += ARROW_SPACING) {
      const at = [x + ((nextX - x) * untilNext) / length, y + ((nextY - y) * untilNext) / length];
      const turnDeg = (Math.atan2(nextY - y, nextX - x) * 180) / Math.PI;
      const transform = `translate(${at.map((px) => px.toFixed(1)).join(' ')}) rotate(${turnDeg.toFixed()})`;
      heads.push(markup`<path class="mark" d="M4 0L-3 3V-3Z" transform="${transform}"/>`);
    }
    untilNext -= length;
  }
  return heads;
}

/** A dot for each place, and its name above or below it wherever no earlier name is in the way; and the room they take. */
export function labels(
  places: readonly { name: string; at: Point }[],
  mapWidth: number,
): { marks: Content; taken: Rect[] } {
  const taken: { name: string; x: number; y: number; half: number }[] = [];
  for (const { name: whole, at } of places) {
    const name = whole.length > LONGEST_LABEL ? `${whole.slice(0, LONGEST_LABEL - 1)}…` : whole;
    const half = (name.length * LETTER_WIDTH) / 2;
    const x = Math.round(Math.min(mapWidth - half, Math.max(half, at[0])));
    const isFree = (y: number): boolean =>
      taken.every((other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > LINE_HEIGHT);
    const y = [at[1] - 8, at[1] + 15].map(Math.round).find(isFree);
    if (y !== undefined && !taken.some((other) => other.name === name)) taken.push({ name, x, y, half });
  }
  const marks = [
    places.map(
      ({ at }) => markup`<circle class="mark open" cx="${at[0].toFixed(1)}" cy="${at[1].toFixed(1)}" r="2.3"/>`,
    ),
    taken.map(({ name, x, y }) => markup`<text x="${x}" y="${y}" text-anchor="middle">${name}</text>`),
  ];
  const names = taken.map(({ x, y, half }) => ({
    left: x - half,
    top: y - LINE_HEIGHT,
    right: x + half,
    bottom: y + 3,
  }));
  return { marks, taken: [...names, ...places.map(({ at }) => rectAround(at, 6))] };
}

/** A round distance, true at the middle of the map. */
export function scaleBar(metresPerUnit: number, [x, y]: Point): Content {
  const lengthM = tickStep(0, 80 * metresPerUnit, 1);
  const text = lengthM < 1000 ? `${lengthM} m` : `${formatNumber(lengthM / 1000)} km`;
  return markup`<path class="master" d="M${x} ${y - 4}v4h${Math.round(lengthM / metresPerUnit)}v-4"/>
<text x="${x + 4}" y="${y - 5}">${text}</text>`;
}
