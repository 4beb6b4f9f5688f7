import { geoGraticule } from 'd3-geo';
import type { ResultOf } from '../../shared/api/call';
import type { Contract } from '../../shared/api/contract';
import { api } from '../state/api';
import type { Palette } from '../theme/colors';
import { beyond, CanvasLayer, copiesOn, type Sheet } from './canvas-layer';
import { CLOSE_GRID_FROM_ZOOM, paintCloseGrid } from './close-grid';
import { DETAILS, loadCountries, shapeOf, type Shape } from './countries';
import type { Projection } from './projections';

const AIRPORTS_FROM_ZOOM = { large: 4, other: 6.5 };
const LABEL_CELL_PX = { x: 90, y: 26 };

/** Traces a line, leaving out the points that are within a pixel of the last, or off the sheet among others that are. */
function trace(sheet: Sheet, line: Float64Array, originX: number): void {
  const { context, scale, origin } = sheet;
  let [lastX, lastY] = [line[0] * scale - originX, line[1] * scale - origin.y];
  let lastSides = beyond(sheet, lastX, lastY);
  context.moveTo(lastX, lastY);
  for (let i = 2; i < line.length; i += 2) {
    const [x, y] = [line[i] * scale - originX, line[i + 1] * scale - origin.y];
    const hidden =
      lastSides & beyond(sheet, x, y) & beyond(sheet, line[i + 2] * scale - originX, line[i + 3] * scale - origin.y);
    if (hidden || Math.abs(x - lastX) + Math.abs(y - lastY) < 1.5) continue;
    context.lineTo(x, y);
    [lastX, lastY, lastSides] = [x, y, beyond(sheet, x, y)];
  }
}

/** The offline map: countries, a graticule and, closer in, airports. */
export class BaseLayer extends CanvasLayer {
  readonly #projection: Projection;
  readonly #graticule: Shape;
  /** By level of detail: absent until it is asked for, and empty while it loads. */
  readonly #countries: (Shape[] | undefined)[] = [];
  #airports?: ResultOf<Contract['listAirports']>;
  #color?: Palette;

  constructor(projection: Projection) {
    super('tilePane');
    this.#projection = projection;
    this.#graticule = shapeOf(geoGraticule().step([30, 30]).precision(2)(), projection);
  }

  setPalette(color: Palette): void {
    this.#color = color;
    this.redraw();
  }

  protected paint(sheet: Sheet): void {
    const [color, { context }] = [this.#color, sheet];
    if (!color) return;
    context.fillStyle = color('land');
    context.strokeStyle = color('border');
    context.lineWidth = 0.7;
    for (const country of this.#countriesFor(sheet.zoom)) {
      if (!this.#outline(sheet, country, true)) continue;
      context.fill('evenodd');
      context.stroke();
    }
    context.globalAlpha = 0.45;
    const close = this.#projection.repeats && sheet.zoom >= CLOSE_GRID_FROM_ZOOM;
    if (close) paintCloseGrid(sheet, color);
    else if (this.#outline(sheet, this.#graticule, false)) context.stroke();
    context.globalAlpha = 1;
    if (sheet.zoom >= AIRPORTS_FROM_ZOOM.large) this.#paintAirports(sheet, color);
  }

  /** Makes a shape the context's path, if any of it shows. */
  #outline(sheet: Sheet, { lines, left, right, top, bottom }: Shape, closed: boolean): boolean {
    const { context, scale, origin } = sheet;
    if ((right - left + bottom - top) * scale < 1.5) return false;
    const copies = copiesOn(sheet, this.#projection, left, right).filter(
      (x) =>
        !(
          beyond(sheet, left * scale - x, top * scale - origin.y) &
          beyond(sheet, right * scale - x, bottom * scale - origin.y)
        ),
    );
    context.beginPath();
    for (const originX of copies) {
      for (const line of lines) {
        trace(sheet, line, originX);
        if (closed) context.closePath();
      }
    }
    return copies.length > 0;
  }

  /** The finest outlines at hand that the zoom needs. It asks for those that are missing. */
  #countriesFor(zoom: number): Shape[] {
    const needed = DETAILS.findLastIndex(({ fromZoom }) => zoom >= fromZoom);
    for (const level of [0, needed]) {
      if (this.#countries[level]) continue;
      this.#countries[level] = [];
      void loadCountries(DETAILS[level].url, this.#projection).then((shapes) => {
        this.#countries[level] = shapes;
        this.redraw();
      });
    }
    return this.#countries.findLast((shapes, level) => level <= needed && shapes?.length) ?? [];
  }

  #paintAirports(sheet: Sheet, color: Palette): void {
    if (!this.#airports) {
      this.#airports = [];
      const show = (airports: ResultOf<Contract['listAirports']>): void => {
        this.#airports = airports.sort((a, b) => Number(b.large) - Number(a.large));
        this.redraw();
      };
      api.listAirports({}).then(show, () => (this.#airports = undefined));
    }
    const { context, scale, origin, zoom } = sheet;
    const all = zoom >= AIRPORTS_FROM_ZOOM.other;
    const taken = new Set<string>();
    context.fillStyle = color('muted');
    context.font = `10px ${color('font')}`;
    context.textBaseline = 'middle';
    for (const { code, city, large, latDeg, lonDeg } of this.#airports) {
      if (!large && !all) break;
      const [planeX, planeY] = this.#projection.project(latDeg, lonDeg);
      for (const originX of copiesOn(sheet, this.#projection, planeX, planeX)) {
        const [x, y] = [planeX * scale - originX, planeY * scale - origin.y];
        if (beyond(sheet, x, y)) continue;
        // A label claims the cells that it may touch, on a grid fixed to the map so that panning keeps the choice.
        const [column, row] = [(2 * planeX * scale) / LABEL_CELL_PX.x, (2 * planeY * scale) / LABEL_CELL_PX.y].map(
          Math.floor,
        );
        const cells = [0, 1].flatMap((right) => [0, 1].map((down) => `${column + right},${row + down}`));
        if (cells.some((cell) => taken.has(cell))) continue;
        for (const cell of cells) taken.add(cell);
        context.fillRect(x - 1.5, y - 1.5, 3, 3);
        context.fillText(all ? `${code} ${city.split(/[,/(]/)[0]}` : code, x + 5, y);
      }
    }
  }
}
