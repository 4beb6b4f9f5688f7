// Sets the names of places on a map so that none touches another, or anything else that is on it.
import type { Landmark } from './landmarks';

export type Pixel = [x: number, y: number];

export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Label extends Landmark {
  at: Pixel;
  /** Where its text goes. */
  rect: Rect;
}

export interface Surroundings {
  width: number;
  height: number;
  /** Pins, controls and other words, which no name may touch. */
  taken: readonly Rect[];
  /** Tracks, which names keep off. */
  lines: readonly (readonly Pixel[])[];
  widthOf(landmark: Landmark): number;
}

const LINE_PX = 13;
const MARK_PX = 4;
/** The room that is left around each name, which keeps the map quiet. */
const AIR_PX = { x: 14, y: 9 };
/** A minor place needs this much room. */
const LONELY_PX = 75;
const EDGE_PX = { x: 14, y: 2 };
/** The second distance clears a pin that stands on the place. */
const OFFSETS_PX = [6, 11];
/** So many of the first names may cross a track if they must. */
const FOREMOST = 8;
const CELL_PX = 4;
/** There is at most one name for so many square pixels. */
const AREA_PER_LABEL = 7000;

export const overlap = (a: Rect, b: Rect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const grown = ({ left, top, right, bottom }: Rect, x: number, y: number): Rect => ({
  left: left - x,
  top: top - y,
  right: right + x,
  bottom: bottom + y,
});

export const rectAround = ([x, y]: Pixel, reachPx: number): Rect =>
  grown({ left: x, top: y, right: x, bottom: y }, reachPx, reachPx);

/** Gives a test of whether any of the lines passes through a rectangle. */
function crossings({ width, height, lines }: Surroundings): (rect: Rect) => boolean {
  const columns = Math.ceil(width / CELL_PX) + 1;
  const crossed = new Set<number>();
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const [[x, y], [dx, dy]] = [line[i - 1], [line[i][0] - line[i - 1][0], line[i][1] - line[i - 1][1]]];
      // Only the part of the step that is on the map is walked: zoomed in, one step can be a million pixels long.
      const [xs, ys] = [
        [-x / dx, (width - x) / dx],
        [-y / dy, (height - y) / dy],
      ];
      const from = Math.max(0, Math.min(...xs), Math.min(...ys));
      const to = Math.min(1, Math.max(...xs), Math.max(...ys));
      for (let along = from; along <= to; along += CELL_PX / 2 / Math.hypot(dx, dy)) {
        crossed.add(Math.floor((y + along * dy) / CELL_PX) * columns + Math.floor((x + along * dx) / CELL_PX));
      }
    }
  }
  return ({ left, top, right, bottom }) => {
    for (let row = Math.floor(top / CELL_PX); row <= bottom / CELL_PX; row++) {
      for (let column = Math.floor(left / CELL_PX); column <= right / CELL_PX; column++) {
        if (crossed.has(row * columns + column)) return true;
      }
    }
    return false;
  };
}

/** To the right of a mark, to its left, above it and below it. */
function spotsFor([x, y]: Pixel, widthPx: number): Rect[] {
  return OFFSETS_PX.flatMap((offset) =>
    [
      [x + offset, y - LINE_PX / 2],
      [x - offset - widthPx, y - LINE_PX / 2],
      [x - widthPx / 2, y - offset - LINE_PX + 1],
      [x - widthPx / 2, y + offset - 1],
    ].map(([left, top]) => ({ left, top, right: left + widthPx, bottom: top + LINE_PX })),
  );
}

/** Places are served in the order given, and those that find no room are left out. */
export function layOut(places: readonly Omit<Label, 'rect'>[], around: Surroundings): Label[] {
  const { width, height, taken } = around;
  const isCrossed = crossings(around);
  const isOnMap = ({ left, top, right, bottom }: Rect): boolean =>
    left > EDGE_PX.x && top > EDGE_PX.y && right < width - EDGE_PX.x && bottom < height - EDGE_PX.y;
  const claimed: Rect[] = [];
  const labels: Label[] = [];
  for (const place of places) {
    if (labels.length >= (width * height) / AREA_PER_LABEL) break;
    const mark = rectAround(place.at, MARK_PX);
    if (place.minor && labels.some(({ rect }) => overlap(rectAround(place.at, LONELY_PX), rect))) continue;
    const isHidden = (other: Rect): boolean => overlap(mark, other) && other.right - other.left > 2 * OFFSETS_PX[1];
    if (!isOnMap(mark) || claimed.some((other) => overlap(mark, other)) || taken.some(isHidden)) continue;
    const free = spotsFor(place.at, around.widthOf(place)).filter(
      (spot) => isOnMap(spot) && ![taken, claimed].some((others) => others.some((other) => overlap(spot, other))),
    );
    const rect = free.find((spot) => !isCrossed(spot)) ?? (labels.length < FOREMOST ? free.at(0) : undefined);
    if (!rect) continue;
    claimed.push(grown(rect, AIR_PX.x, AIR_PX.y), grown(mark, AIR_PX.y, AIR_PX.y));
    labels.push({ ...place, rect });
  }
  return labels;
}

/** The outline of each kind of mark, around its place. A town's is a dot instead. */
// prettier-ignore
export const MARK_OUTLINES: Record<Exclude<Landmark['mark'], 'town'>, Pixel[]> = {
  peak: [[0, -4], [4, 3], [-4, 3]],
  laboratory: [[-2.5, -2.5], [2.5, -2.5], [2.5, 2.5], [-2.5, 2.5]],
  airport: [[0, -4], [0.8, -0.8], [4, 1], [0.7, 0.8], [0.5, 2.5], [1.7, 3.8], [-1.7, 3.8], [-0.5, 2.5], [-0.7, 0.8], [-4, 1], [-0.8, -0.8]],
};
