import type { BaseMapFacts } from '../../shared/api/map-calls';
import { messageOf } from '../../shared/errors';
import { WORLD } from '../../shared/map/frame';
import type { Theme } from '../../shared/map/shading';
import type { FileRef } from '../../shared/project/basics';
import { api, ApiError } from '../state/api';
import type { Palette } from '../theme/colors';
import { PROJECTIONS } from './projections';
import { copiesOn, imageAt, type Sheet } from './sheet';

/** Its `x` may lie on another copy of the world. */
interface Tile {
  zoom: number;
  x: number;
  y: number;
}

/** Magnified by more levels than this, a tile is a blur, and the map's own drawing is better. */
const MOST_OVERZOOM = 5;
/** Zoomed out below the file's coarsest level, a map may need more tiles than this. It then shows the file's outline. */
const MOST_IN_VIEW = 400;
const MOST_KEPT = 2 * MOST_IN_VIEW;
/** A browser opens six connections to a host, and results need some. */
const AT_ONCE = 2;
/** How much of the land's colour is laid over the tiles, so that tracks stay the loudest thing. */
const WASH: Record<Theme, number> = { light: 0.4, dark: 0.68 };

const wrapped = ({ zoom, x, y }: Tile): Tile => ({ zoom, x: ((x % 2 ** zoom) + 2 ** zoom) % 2 ** zoom, y });
const keyOf = (tile: Tile): string => Object.values(wrapped(tile)).join('/');
const parentOf = ({ zoom, x, y }: Tile): Tile => ({ zoom: zoom - 1, x: Math.floor(x / 2), y: Math.floor(y / 2) });

/** In whole pixels, so that no seam shows between neighbours. */
function rectOf({ scale, origin }: Sheet, { zoom, x, y }: Tile): [number, number, number, number] {
  const sizePx = (WORLD * scale) / 2 ** zoom;
  const [left, right] = [x, x + 1].map((edge) => Math.round(edge * sizePx - origin.x));
  const [top, bottom] = [y, y + 1].map((edge) => Math.round(edge * sizePx - origin.y));
  return [left, top, right - left, bottom - top];
}

/** The user's base map on the Mercator plane. A tile that the file lacks is cut from a coarser one. */
export class Tiles {
  /** `null` for a tile that the file lacks. The oldest come first. */
  readonly #images = new Map<string, HTMLImageElement | null>();
  #wanted?: Sheet;
  #failed = false;

  /** `onfault` hears of the first tile that cannot be read. */
  constructor(
    readonly file: FileRef,
    readonly facts: BaseMapFacts,
    private readonly onfault: (problem: string) => void,
  ) {}

  /** Fetches a sheet's tiles, until another sheet is asked for. */
  async load(sheet: Sheet, onchange: () => void): Promise<void> {
    this.#wanted = sheet;
    const waiting = this.#tilesOn(sheet) ?? [];
    let fetched = 0;
    const work = async (): Promise<void> => {
      for (let tile; this.#wanted === sheet && (tile = waiting.shift());) {
        const key = keyOf(tile);
        const known = this.#images.get(key);
        const image = known === undefined ? await this.#fetch(tile) : known;
        if (known === undefined) fetched++;
        this.#images.delete(key);
        this.#images.set(key, image);
        const parent = parentOf(tile);
        const isNeeded = !image && parent.zoom >= this.#coarsestFor(sheet);
        if (isNeeded && !waiting.some((other) => keyOf(other) === keyOf(parent))) waiting.push(parent);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    if (fetched === 0) return;
    for (const key of [...this.#images.keys()].slice(0, -MOST_KEPT)) this.#images.delete(key);
    onchange();
  }

  paint(sheet: Sheet, { color, theme }: { color: Palette; theme: Theme }): void {
    const { context } = sheet;
    const tiles = this.#tilesOn(sheet);
    for (const tile of tiles ?? []) {
      let source = tile;
      while (source.zoom > this.#coarsestFor(sheet) && !this.#images.get(keyOf(source))) source = parentOf(source);
      const image = this.#images.get(keyOf(source));
      if (!image) continue;
      context.save();
      context.beginPath();
      context.rect(...rectOf(sheet, tile));
      context.clip();
      context.drawImage(image, ...rectOf(sheet, source));
      Object.assign(context, { fillStyle: color('land'), globalAlpha: WASH[theme] });
      context.fill();
      context.restore();
    }
    if (tiles) return;
    context.beginPath();
    for (const [left, top, right, bottom] of this.#reachOn(sheet)) context.rect(left, top, right - left, bottom - top);
    Object.assign(context, { strokeStyle: color('muted'), lineWidth: 1 });
    context.stroke();
  }

  #coarsestFor({ zoom }: Sheet): number {
    return Math.max(this.facts.minZoom, Math.round(zoom) - MOST_OVERZOOM);
  }

  /** The edges of the file's box on each copy of the world. */
  #reachOn(sheet: Sheet): number[][] {
    const { scale, origin } = sheet;
    const { southDeg, northDeg, westDeg, eastDeg } = this.facts.box;
    const [left, top] = PROJECTIONS.mercator.project(northDeg, westDeg);
    const [right, bottom] = PROJECTIONS.mercator.project(southDeg, eastDeg);
    return copiesOn(sheet, PROJECTIONS.mercator, left, right).map((originX) => [
      left * scale - originX,
      top * scale - origin.y,
      right * scale - originX,
      bottom * scale - origin.y,
    ]);
  }

  /** Nothing if they would be too many. */
  #tilesOn(sheet: Sheet): Tile[] | undefined {
    const { scale, origin, width, height } = sheet;
    const zoom = Math.max(this.facts.minZoom, Math.min(this.facts.maxZoom, Math.round(sheet.zoom)));
    if (zoom < this.#coarsestFor(sheet)) return [];
    const sizePx = (WORLD * scale) / 2 ** zoom;
    const tiles: Tile[] = [];
    for (const [left, top, right, bottom] of this.#reachOn(sheet)) {
      const [fromX, toX] = [Math.max(0, left), Math.min(width, right)].map((px) => (px + origin.x) / sizePx);
      const [fromY, toY] = [Math.max(0, top), Math.min(height, bottom)].map((px) => (px + origin.y) / sizePx);
      for (let y = Math.max(0, Math.floor(fromY)); y < toY; y++) {
        for (let x = Math.floor(fromX); x < toX; x++) if (tiles.push({ zoom, x, y }) > MOST_IN_VIEW) return undefined;
      }
    }
    return tiles;
  }

  async #fetch(tile: Tile): Promise<HTMLImageElement | null> {
    try {
      const url = await api.baseMapTile({ file: this.file, ...wrapped(tile) });
      return url ? await imageAt(url) : null;
    } catch (error) {
      const undecodable = `${this.file.name} has a damaged tile. Download or export it again.`;
      if (!this.#failed) this.onfault(error instanceof ApiError ? messageOf(error) : undecodable);
      this.#failed = true;
      return null;
    }
  }
}
