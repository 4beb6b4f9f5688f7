import { geoGraticule } from 'd3-geo';
import { group } from 'd3-array';
import type { Theme } from '../../shared/map/shading';
import { detailAt, riverWidthPx } from '../../shared/map/waters';
import type { FileRef } from '../../shared/project/basics';
import type { Palette } from '../theme/colors';
import { CanvasLayer } from './canvas-layer';
import { closeGrid } from './close-grid';
import { loadOutlines, outline, shapeOf, type Outlines, type Shape } from './outlines';
import type { Projection } from './projections';
import { Relief } from './relief';
import type { Sheet } from './sheet';
import type { Tiles } from './tiles';

/** How the map under the tracks looks, and which of the user's files it shows. */
export interface Scenery {
  color: Palette;
  theme: Theme;
  terrain?: FileRef[];
  tiles?: Tiles;
}

/** The sea's own colour is too near the land's for a thin line or a small lake. */
const WATER: Record<Theme, { line: string; lake: string }> = {
  light: { line: '#b3cbe0', lake: '#d8e5f0' },
  dark: { line: '#2f4a64', lake: '#121d29' },
};

/** The offline map: land with its relief, waters, borders and a graticule, and over them the user's base map. */
export class BaseLayer extends CanvasLayer {
  readonly #projection: Projection;
  readonly #graticule: Shape;
  readonly #relief: Relief;
  /** By level of detail. */
  readonly #outlines: (Outlines | undefined)[] = [];
  readonly #loading: Promise<void>[] = [];
  #scenery?: Scenery;

  constructor(projection: Projection) {
    super('tilePane');
    this.#projection = projection;
    this.#graticule = shapeOf(geoGraticule().step([30, 30]).precision(2)(), projection);
    this.#relief = new Relief(projection.name, () => this.redraw());
  }

  show(scenery: Scenery): void {
    this.#scenery = scenery;
    this.redraw();
  }

  override async load(sheet: Sheet): Promise<void> {
    if (!this.#scenery) return;
    const { theme, terrain } = this.#scenery;
    await Promise.all([
      this.#loadOutlines(detailAt(sheet.zoom)),
      this.#relief.load(sheet, theme, terrain),
      this.#tiles?.load(sheet, () => this.redraw()),
    ]);
  }

  paint(sheet: Sheet): void {
    if (!this.#scenery) return;
    const needed = detailAt(sheet.zoom);
    for (const level of [0, needed]) void this.#loadOutlines(level);
    const outlines = this.#outlines.findLast((loaded, level) => loaded && level <= needed);
    sheet.context.lineJoin = 'bevel';
    if (outlines) {
      this.#paintLand(sheet, outlines, this.#scenery);
      this.#paintWaters(sheet, outlines, this.#scenery);
    }
    this.#tiles?.paint(sheet, this.#scenery);
    this.#paintGraticule(sheet, this.#scenery);
  }

  /** Tiles are drawn for the Mercator plane, and fit no other. */
  get #tiles(): Tiles | undefined {
    return this.#projection.repeats ? this.#scenery?.tiles : undefined;
  }

  #loadOutlines(level: number): Promise<void> {
    return (this.#loading[level] ??= loadOutlines(level, this.#projection).then((outlines) => {
      this.#outlines[level] = outlines;
      this.redraw();
    }));
  }

  #paintLand(sheet: Sheet, { countries }: Outlines, { color, theme }: Scenery): void {
    const { context } = sheet;
    outline(sheet, this.#projection, countries, true);
    context.fillStyle = color('land');
    context.fill();
    this.#relief.paintWithinPath(sheet, theme);
    context.strokeStyle = color(detailAt(sheet.zoom) > 0 ? 'line-strong' : 'border');
    context.lineWidth = 0.8;
    context.stroke();
  }

  #paintWaters(sheet: Sheet, { lakes, rivers }: Outlines, { theme }: Scenery): void {
    const { context, zoom } = sheet;
    context.strokeStyle = WATER[theme].line;
    for (const [widthPx, alike] of group(rivers, ({ rank }) => riverWidthPx(rank, zoom))) {
      if (widthPx === 0) continue;
      outline(sheet, this.#projection, alike, false);
      context.lineWidth = widthPx;
      context.stroke();
    }
    outline(sheet, this.#projection, lakes, true);
    context.fillStyle = WATER[theme].lake;
    context.lineWidth = 0.7;
    context.fill();
    context.stroke();
  }

  #paintGraticule(sheet: Sheet, { color }: Scenery): void {
    const { context, width, height } = sheet;
    const close = closeGrid(sheet, this.#projection);
    outline(sheet, this.#projection, close ? [] : [this.#graticule], false);
    for (const { px } of close?.parallels ?? []) context.rect(-1, px, width + 2, height);
    for (const { px } of close?.meridians ?? []) context.rect(px, -1, width, height + 2);
    Object.assign(context, { strokeStyle: color('border'), lineWidth: 0.7, globalAlpha: 0.45 });
    context.stroke();
    context.globalAlpha = 1;
  }
}
