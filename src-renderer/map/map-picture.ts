// The map as a slide: the same layers, painted again at the slide's size.
import L from 'leaflet';
import { overlap, rectAround, type Rect } from '../../shared/map/label-layout';
import type { Color, Palette } from '../theme/colors';
import { disc, write, type Pen, type Size } from '../ui/pen';
import { BaseLayer, type Scenery } from './base-layer';
import { shadeOf, type Coloring } from './coloring';
import { LabelLayer, type Lettering } from './label-layer';
import type { Pin } from './pins';
import type { Projection } from './projections';
import { pixelsOf, type Sheet } from './sheet';
import type { TrackLayer } from './track-layer';

export interface MapScene {
  map: L.Map;
  projection: Projection;
  scenery: Scenery;
  lettering: Lettering;
  tracks: TrackLayer;
  /** The master's label hangs below it, and the others stand above. */
  pins: (Omit<Pin, 'color'> & { color: Color; isMaster?: boolean })[];
  ramp?: Coloring;
}

const RAMP_PX = { width: 120, left: 10, bottom: 10, height: 24 };
const RAMP_STEPS = 24;

/** A sheet that holds all that the window's map shows. */
function sheetFor(context: Pen, map: L.Map, { widthPx, heightPx }: Size): Sheet {
  const [width, height] = [widthPx, heightPx].map(Math.round);
  const zoom = map.getZoom() + Math.log2(Math.min(width / map.getSize().x, height / map.getSize().y));
  const middle = map.project(map.getCenter(), zoom);
  return {
    context,
    width,
    height,
    zoom,
    scale: 2 ** zoom,
    origin: middle.subtract(L.point(width / 2, height / 2)).round(),
  };
}

/** A thing on the map that names must keep clear of, and that is painted after them. */
interface Piece {
  rects: Rect[];
  paint(): void;
}

function pinPieces(sheet: Sheet, { projection, pins }: MapScene, color: Palette): Piece[] {
  const pen = sheet.context;
  const font = (pen.font = `600 12px ${color('font')}`);
  const labels: Rect[] = [];
  return pins.flatMap((pin) =>
    pixelsOf(sheet, projection, pin).map(([x, y]) => {
      const half = pen.measureText(pin.label).width / 2 + 2;
      const rectAt = (middle: number): Rect => ({
        left: x - half,
        top: middle - 8,
        right: x + half,
        bottom: middle + 8,
      });
      const stepPx = pin.isMaster ? 16 : -16;
      let textY = y + stepPx;
      while (labels.some((other) => overlap(rectAt(textY), other))) textY += stepPx;
      labels.push(rectAt(textY));
      return {
        rects: [rectAround([x, y], 7), rectAt(textY)],
        paint() {
          disc(pen, x, y, 6.5, color('surface'));
          disc(pen, x, y, 4.5, color(pin.color));
          write(pen, pin.label, x, textY, { font, color: color(pin.color), align: 'center', halo: color('surface') });
        },
      };
    }),
  );
}

function rampPiece({ context: pen, height }: Sheet, ramp: Coloring, color: Palette): Piece {
  const style = { font: (pen.font = `12px ${color('font')}`), color: color('text') };
  const [before, after] = ramp.ends.map((end) => pen.measureText(end).width + 16);
  const [left, bottom] = [RAMP_PX.left, height - RAMP_PX.bottom];
  const rect = { left, top: bottom - RAMP_PX.height, right: left + before + RAMP_PX.width + after, bottom };
  const y = bottom - RAMP_PX.height / 2;
  return {
    rects: [rect],
    paint() {
      pen.fillStyle = color('surface');
      pen.fillRect(left, rect.top, rect.right - left, RAMP_PX.height);
      for (let step = 0; step < RAMP_STEPS; step++) {
        pen.fillStyle = shadeOf({ ...ramp, least: 0, most: RAMP_STEPS - 1 }, step);
        const fromPx = (step * RAMP_PX.width) / RAMP_STEPS;
        pen.fillRect(left + before + fromPx, y - 4, RAMP_PX.width - fromPx, 8);
      }
      write(pen, ramp.ends[0], left + 8, y, style);
      write(pen, ramp.ends[1], left + before + RAMP_PX.width + 8, y, style);
    },
  };
}

export async function drawMap(pen: Pen, size: Size, scene: MapScene): Promise<void> {
  const { map, projection, scenery, lettering, tracks, pins, ramp } = scene;
  const sheet = sheetFor(pen, map, size);
  const pieces = [...pinPieces(sheet, scene, scenery.color), ...(ramp ? [rampPiece(sheet, ramp, scenery.color)] : [])];
  const base = new BaseLayer(projection);
  const labels = new LabelLayer(projection, () => ({
    taken: pieces.flatMap(({ rects }) => rects),
    lines: tracks.linesOn(sheet),
    names: pins.map(({ label }) => label),
  }));
  base.show(scenery);
  labels.show(lettering);
  await Promise.all([base.load(sheet), labels.load(sheet)]);
  pen.fillStyle = scenery.color('sea');
  pen.fillRect(0, 0, size.widthPx, size.heightPx);
  for (const layer of [base, labels, tracks]) layer.paint(sheet);
  for (const piece of pieces) piece.paint();
}
