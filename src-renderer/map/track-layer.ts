import L from 'leaflet';
import { WORLD } from '../../shared/map/frame';
import type { Pixel } from '../../shared/map/label-layout';
import type { Change } from '../../shared/trip/path';
import type { TimeRange } from '../../shared/trip/track';
import type { SeriesView } from '../../shared/trip/view';
import { stepAt } from '../../shared/numbers/columns';
import type { Color, Palette } from '../theme/colors';
import type { Pen } from '../ui/pen';
import { CanvasLayer } from './canvas-layer';
import { shadeOf, type Coloring } from './coloring';
import { DASHES, dashesFrom, dashOf } from './dashes';
import type { Projection } from './projections';
import { beyond, copiesOn, type Sheet } from './sheet';

export interface DrawnTrack {
  id: string;
  series: SeriesView;
  /** Of its arrows and stops, and of its line unless that has a colouring. */
  color: Color;
  selected: boolean;
  /** Where the clock stood for a while, as times since the start. */
  stopsS: number[];
  changes: Change[];
  coloring?: Coloring;
  /** A range of times since the start to pick out. */
  highlight?: TimeRange;
}

/** A point of a track under the pointer. */
export interface Hit {
  id: string;
  elapsedS: number;
}

interface Projected extends DrawnTrack {
  points: [number, number][];
  bounds: L.Bounds;
}

const ARROW_EVERY_PX = 110;
const REACH_PX = 8;
const MARKS_APART_PX = 11;

/** The trips' paths: unbroken over the date line, with arrows for direction and dashes where they are not known. */
export class TrackLayer extends CanvasLayer {
  readonly #projection: Projection;
  #tracks: Projected[] = [];
  #color?: Palette;

  constructor(projection: Projection) {
    super('overlayPane');
    this.#projection = projection;
  }

  show(tracks: DrawnTrack[], color: Palette): void {
    this.#color = color;
    this.#tracks = tracks
      .toSorted((a, b) => Number(a.selected) - Number(b.selected))
      .map((track) => {
        const points = track.series.latDeg.map((latDeg, i) => this.#projection.project(latDeg, track.series.lonDeg[i]));
        return { ...track, points, bounds: L.bounds(points.map((point) => L.point(point))) };
      });
    this.redraw();
  }

  /** The nearest point of a track within reach of a position on the map; the selected trip comes first. */
  hit(map: L.Map, at: L.LatLng): Hit | undefined {
    const pointer = map.project(at, 0);
    for (const { id, points, series } of this.#tracks.toReversed()) {
      let nearest: Hit | undefined;
      let reach = REACH_PX / 2 ** map.getZoom();
      for (let i = 0; i + 1 < points.length; i++) {
        const [[x, y], [nextX, nextY]] = [points[i], points[i + 1]];
        const copy = this.#projection.repeats ? WORLD * Math.round((pointer.x - x) / WORLD) : 0;
        const [dx, dy, px, py] = [nextX - x, nextY - y, pointer.x - copy - x, pointer.y - y];
        const fraction = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
        const distance = Math.hypot(px - fraction * dx, py - fraction * dy);
        if (distance >= reach) continue;
        reach = distance;
        nearest = { id, elapsedS: series.elapsedS[i] + fraction * (series.elapsedS[i + 1] - series.elapsedS[i]) };
      }
      if (nearest) return nearest;
    }
    return undefined;
  }

  /** Every track's points on a sheet, once for each copy of the world. */
  linesOn(sheet: Sheet): Pixel[][] {
    return this.#tracks.flatMap((track) =>
      this.#copiesOf(sheet, track).map((line) => line.map(({ x, y }): Pixel => [x, y])),
    );
  }

  #copiesOf(sheet: Sheet, { points, bounds }: Projected): L.Point[][] {
    return copiesOn(sheet, this.#projection, bounds.getTopLeft().x, bounds.getBottomRight().x).map((originX) =>
      points.map(([x, y]) => L.point(x * sheet.scale - originX, y * sheet.scale - sheet.origin.y)),
    );
  }

  paint(sheet: Sheet): void {
    const color = this.#color;
    if (!color) return;
    sheet.context.lineJoin = 'round';
    for (const track of this.#tracks) {
      for (const pixels of this.#copiesOf(sheet, track)) {
        paintHighlight(sheet, track, pixels, color);
        paintLine(sheet, track, pixels, color);
        paintArrows(sheet, track, pixels, color);
        paintStops(sheet, track, pixels, color);
      }
      if (track.selected) this.#paintChanges(sheet, track, color);
    }
  }

  /** A cross where a fix was dropped, a ring where fixes were changed. Filled stretches are dashed already. */
  #paintChanges(sheet: Sheet, { changes, coloring }: DrawnTrack, color: Palette): void {
    const { context, scale, origin } = sheet;
    context.lineWidth = 1.3;
    for (const { kind, marks } of changes.filter(({ kind }) => kind !== 'filled')) {
      context.strokeStyle = color(kind === 'adjusted' ? 'muted' : coloring ? 'text' : 'bad');
      context.beginPath();
      let last = L.point(Infinity, Infinity);
      for (const [planeX, planeY] of marks.map(({ latDeg, lonDeg }) => this.#projection.project(latDeg, lonDeg))) {
        if (last.distanceTo([planeX, planeY]) * scale < MARKS_APART_PX) continue;
        last = L.point(planeX, planeY);
        for (const originX of copiesOn(sheet, this.#projection, planeX, planeX)) {
          const [x, y] = [planeX * scale - originX, planeY * scale - origin.y];
          if (kind === 'adjusted') ring(context, x, y, 3);
          for (const slant of kind === 'dropped' ? [-3, 3] : []) {
            context.moveTo(x - 3, y - slant);
            context.lineTo(x + 3, y + slant);
          }
        }
      }
      context.stroke();
    }
  }
}

function ring(context: Pen, x: number, y: number, radius: number): void {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, 2 * Math.PI);
}

const isHidden = (sheet: Sheet, a: L.Point, b: L.Point): boolean =>
  !!(beyond(sheet, a.x, a.y) & beyond(sheet, b.x, b.y));

function paintHighlight(
  { context }: Sheet,
  { highlight, series, coloring }: DrawnTrack,
  pixels: L.Point[],
  color: Palette,
): void {
  if (!highlight) return;
  context.save();
  context.beginPath();
  pixels.forEach(({ x, y }, i) => {
    if (series.elapsedS[i] > highlight.fromS - 1e-3 && series.elapsedS[i] < highlight.toS + 1e-3) context.lineTo(x, y);
  });
  Object.assign(context, {
    strokeStyle: color(coloring ? 'text' : 'accent'),
    globalAlpha: 0.3,
    lineWidth: 11,
    lineCap: 'round',
  });
  context.stroke();
  context.restore();
}

/** Strokes each run of steps that look alike in one go. */
function paintLine(
  sheet: Sheet,
  { series, coloring, selected, color: own }: DrawnTrack,
  pixels: L.Point[],
  color: Palette,
): void {
  const { context } = sheet;
  const shadeAt = (i: number): string =>
    coloring ? shadeOf(coloring, series[coloring.quantity.column][i]) : color(own);
  context.lineWidth = (selected ? 2.6 : 1.8) + (coloring ? 1 : 0);
  for (let start = 0, alongPx = 0, end; start + 1 < pixels.length; start = end) {
    end = start + 1;
    if (isHidden(sheet, pixels[start], pixels[end])) continue;
    const [shade, dash] = [shadeAt(start), dashOf(series.stretch[start])];
    const goesOn = (i: number): boolean =>
      dashOf(series.stretch[i]) === dash && shadeAt(i) === shade && !isHidden(sheet, pixels[i], pixels[i + 1]);
    while (end + 1 < pixels.length && goesOn(end)) end++;
    context.beginPath();
    for (let i = start; i <= end; i++) context.lineTo(pixels[i].x, pixels[i].y);
    context.strokeStyle = shade;
    context.lineCap = dash ? 'butt' : 'round';
    context.setLineDash(dash ? dashesFrom(DASHES[dash], alongPx) : []);
    for (let i = start; i < end; i++) alongPx += pixels[i].distanceTo(pixels[i + 1]);
    context.stroke();
  }
  context.setLineDash([]);
}

function paintArrows(sheet: Sheet, { color: own }: DrawnTrack, pixels: L.Point[], color: Palette): void {
  const { context } = sheet;
  context.fillStyle = color(own);
  let [from, nextPx] = [pixels[0], ARROW_EVERY_PX / 4];
  for (const to of pixels) {
    const lengthPx = from.distanceTo(to);
    // Headings over less than this are the jitter of the fixes.
    if (lengthPx < 6) continue;
    for (; nextPx < lengthPx && !isHidden(sheet, from, to); nextPx += ARROW_EVERY_PX) {
      const along = to.subtract(from).divideBy(lengthPx);
      const at = from.add(along.multiplyBy(nextPx));
      if (beyond(sheet, at.x, at.y)) continue;
      context.beginPath();
      for (const [ahead, aside] of [
        [6, 0],
        [-5, 5],
        [-2, 0],
        [-5, -5],
      ]) {
        context.lineTo(at.x + ahead * along.x - aside * along.y, at.y + ahead * along.y + aside * along.x);
      }
      context.fill();
    }
    nextPx = (((nextPx - lengthPx) % ARROW_EVERY_PX) + ARROW_EVERY_PX) % ARROW_EVERY_PX;
    from = to;
  }
}

function paintStops(sheet: Sheet, { series, stopsS, color: own }: DrawnTrack, pixels: L.Point[], color: Palette): void {
  const { context } = sheet;
  context.fillStyle = color('surface');
  context.strokeStyle = color(own);
  context.lineWidth = 1.5;
  for (const index of new Set(stopsS.map((stopS) => stepAt(series.elapsedS, stopS - 1e-3) + Number(stopS > 0)))) {
    const { x, y } = pixels[index];
    if (beyond(sheet, x, y)) continue;
    context.beginPath();
    ring(context, x, y, 2.8);
    context.fill();
    context.stroke();
  }
}
