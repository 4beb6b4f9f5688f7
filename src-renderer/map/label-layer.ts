import type L from 'leaflet';
import { layOut, MARK_OUTLINES, overlap, type Label, type Pixel, type Rect } from '../../shared/map/label-layout';
import * as landmarks from '../../shared/map/landmarks';
import type { Landmark, ListedAirport } from '../../shared/map/landmarks';
import type { Box } from '../../shared/places/box';
import type { NamedPlace } from '../../shared/places/named-place';
import type { UnitSystem } from '../../shared/units/format';
import { api } from '../state/api';
import { Query } from '../state/query.svelte';
import type { Palette } from '../theme/colors';
import { disc, write, type Pen } from '../ui/pen';
import { CanvasLayer } from './canvas-layer';
import { closeGrid } from './close-grid';
import type { Projection } from './projections';
import { boxOf, pixelsOf, type Sheet } from './sheet';

export interface Lettering {
  color: Palette;
  units: UnitSystem;
  hideNames: boolean;
}

/** What else is on a sheet. A place that a pin names is not named again. */
export type Clutter = (sheet: Sheet) => { taken: Rect[]; lines: Pixel[][]; names: string[] };

/** Towns of a million people. */
const CITY_IMPORTANCE = 6;
const NOTE_PX = { width: 92, height: 16 };

let airports: Promise<ListedAirport[]> | undefined;

function fontOf({ mark, importance }: Landmark, color: Palette): string {
  if (mark !== 'town') return `10px ${color('font')}`;
  return `${importance >= CITY_IMPORTANCE ? 600 : 400} 11px ${color('font')}`;
}

function paintLabel(pen: Pen, label: Label, color: Palette): void {
  const { text, mark, at, rect } = label;
  if (mark === 'town') disc(pen, ...at, label.importance >= CITY_IMPORTANCE ? 2.3 : 1.8, color('muted'));
  else {
    pen.fillStyle = color('muted');
    pen.beginPath();
    for (const [x, y] of MARK_OUTLINES[mark]) pen.lineTo(at[0] + x, at[1] + y);
    pen.fill();
  }
  const style = { font: fontOf(label, color), color: color('muted'), halo: `${color('land')}c0` };
  write(pen, text, rect.left, (rect.top + rect.bottom) / 2 + 0.5, style);
}

/** The names of towns, peaks, laboratories and airports, set anew for each view. They lie under the tracks. */
export class LabelLayer extends CanvasLayer {
  readonly #projection: Projection;
  readonly #clutter: Clutter;
  readonly #query: Query<{ box: Box; withAirports: boolean }, void>;
  #found: { places: NamedPlace[]; airports?: ListedAirport[] } = { places: [] };
  #lettering?: Lettering;

  constructor(projection: Projection, clutter: Clutter) {
    super('tilePane', 0);
    [this.#projection, this.#clutter] = [projection, clutter];
    this.#query = new Query(async ({ box, withAirports }) => {
      const places = await landmarks.placesForMap(box, (band, limit) => api.placesIn({ ...band, limit }));
      if (withAirports) airports ??= api.listAirports({}).catch(() => ((airports = undefined), []));
      this.#found = { places, airports: await airports };
      this.redraw();
    });
  }

  show(lettering: Lettering): void {
    this.#lettering = lettering;
    this.redraw();
  }

  /** Names move with the map while it is dragged, and are set again when it stops. */
  override getEvents(): Record<string, L.LeafletEventHandlerFn> {
    return { ...super.getEvents(), move: () => undefined, moveend: () => this.redraw() };
  }

  override async load(sheet: Sheet): Promise<void> {
    if (!this.#hasNames(sheet)) return;
    this.#query.ask({ box: boxOf(sheet, this.#projection), withAirports: sheet.zoom >= landmarks.AIRPORTS_FROM_ZOOM });
    await this.#query.settled;
  }

  paint(sheet: Sheet): void {
    if (!this.#lettering || !this.#hasNames(sheet)) return;
    const { context, width, height, zoom } = sheet;
    const { color, units } = this.#lettering;
    const { taken, lines, names } = this.#clutter(sheet);
    const note = { left: width - NOTE_PX.width, top: height - NOTE_PX.height, right: width, bottom: height };
    const places = landmarks
      .landmarksIn(boxOf(sheet, this.#projection), zoom, this.#found, units)
      .filter(({ name }) => !names.includes(name))
      .flatMap((place) => pixelsOf(sheet, this.#projection, place).map((at) => ({ ...place, at })));
    function widthOf(place: Landmark): number {
      context.font = fontOf(place, color);
      return context.measureText(place.text).width;
    }
    const degrees = this.#paintDegrees(sheet, [...taken, note], color);
    const labels = layOut(places, { width, height, taken: [...taken, note, ...degrees], lines, widthOf });
    for (const label of labels) paintLabel(context, label, color);
    if (!labels.some(({ text }) => text.endsWith(landmarks.RECALLED_MARK))) return;
    const style = {
      font: `10px ${color('font')}`,
      color: color('muted'),
      halo: color('land'),
      align: 'right',
    } as const;
    write(context, landmarks.RECALLED_NOTE, width - 5, height - NOTE_PX.height / 2, style);
  }

  #hasNames({ zoom }: Sheet): boolean {
    return zoom >= landmarks.NAMES_FROM_ZOOM && this.#lettering?.hideNames === false;
  }

  /** Writes the close grid's degrees along the left and the lower edge, and gives the room that they take. */
  #paintDegrees(sheet: Sheet, taken: Rect[], color: Palette): Rect[] {
    const { context, width, height } = sheet;
    const { parallels = [], meridians = [] } = closeGrid(sheet, this.#projection) ?? {};
    const style = { font: `9px ${color('font')}`, color: color('muted') };
    const written: Rect[] = [];
    for (const { text, left, top } of [
      ...parallels.map(({ text, px }) => ({ text, left: 4, top: px - 12 })),
      ...meridians.map(({ text, px }) => ({ text, left: px + 3, top: height - 13 })),
    ]) {
      context.font = style.font;
      const rect = { left, top, right: left + context.measureText(text).width, bottom: top + 12 };
      if (top < 0 || rect.right > width || [...taken, ...written].some((other) => overlap(rect, other))) continue;
      write(context, text, left, top + 6, style);
      written.push(rect);
    }
    return written;
  }
}
