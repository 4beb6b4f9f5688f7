import L from 'leaflet';
import { WORLD, type Projection } from './projections';

/** How far the canvas reaches beyond each edge of the map, as a share of its size, so that panning need not redraw. */
const MARGIN = 0.3;

/** A canvas laid on the plane of a projection: the plane point p is at `p × scale − origin`. */
export interface Sheet {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  zoom: number;
  scale: number;
  origin: L.Point;
}

/** The origins' x for each copy of a shape between two plane x that shows on the sheet. */
export function copiesOn(
  { origin, scale, width }: Sheet,
  { repeats }: Projection,
  left: number,
  right: number,
): number[] {
  if (!repeats) return [origin.x];
  const first = Math.ceil((origin.x / scale - right) / WORLD);
  const last = Math.floor(((origin.x + width) / scale - left) / WORLD);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, copy) => origin.x - (first + copy) * WORLD * scale);
}

/** A bit for each edge of the sheet that a point lies beyond. Two points that share a bit hide the line between them. */
export function beyond({ width, height }: Sheet, x: number, y: number): number {
  const slack = 20;
  return +(x < -slack) | (+(x > width + slack) << 1) | (+(y < -slack) << 2) | (+(y > height + slack) << 3);
}

/** A layer that paints the part of the map in view on one canvas. */
export abstract class CanvasLayer extends L.Layer {
  readonly #canvas = L.DomUtil.create('canvas', 'leaflet-zoom-animated');
  readonly #pane: string;
  #map?: L.Map;
  #sheet?: Sheet;
  #frame = 0;

  constructor(pane: string) {
    super();
    this.#pane = pane;
    Object.assign(this.#canvas.style, { position: 'absolute', pointerEvents: 'none' });
  }

  protected abstract paint(sheet: Sheet): void;

  override onAdd(map: L.Map): this {
    this.#map = map;
    map.getPane(this.#pane)?.append(this.#canvas);
    return this.redraw();
  }

  override onRemove(): this {
    this.#map = undefined;
    this.#canvas.remove();
    return this;
  }

  override getEvents(): Record<string, L.LeafletEventHandlerFn> {
    return {
      move: () => this.#covers() || this.redraw(),
      viewreset: () => this.#draw(),
      resize: () => this.redraw(),
      zoomanim: (event) => this.#scaleTo(event as L.ZoomAnimEvent),
      zoomend: () => this.#covers() || this.#draw(),
    };
  }

  /** Paints again before the next frame. */
  redraw(): this {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
    return this;
  }

  #covers(): boolean {
    const [map, sheet] = [this.#map, this.#sheet];
    if (!map || sheet?.zoom !== map.getZoom()) return false;
    return L.bounds(sheet.origin, sheet.origin.add([sheet.width, sheet.height])).contains(map.getPixelBounds());
  }

  #scaleTo({ center, zoom }: L.ZoomAnimEvent): void {
    const [map, sheet] = [this.#map, this.#sheet];
    if (!map || !sheet) return;
    const growth = 2 ** (zoom - sheet.zoom);
    const corner = map.project(center, zoom).subtract(map.getSize().divideBy(2));
    const offset = map.containerPointToLayerPoint(sheet.origin.multiplyBy(growth).subtract(corner));
    L.DomUtil.setTransform(this.#canvas, offset, growth);
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const [map, canvas, context] = [this.#map, this.#canvas, this.#canvas.getContext('2d')];
    if (!map || !context) return;
    const margin = map.getSize().multiplyBy(MARGIN).round();
    const { x: width, y: height } = map.getSize().add(margin.multiplyBy(2));
    const corner = map.containerPointToLayerPoint(margin.multiplyBy(-1)).round();
    const pixels = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width === pixels[0] && canvas.height === pixels[1]) context.reset();
    else [canvas.width, canvas.height] = pixels;
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    L.DomUtil.setPosition(canvas, corner);
    context.scale(devicePixelRatio, devicePixelRatio);
    const zoom = map.getZoom();
    this.#sheet = { context, width, height, zoom, scale: 2 ** zoom, origin: corner.add(map.getPixelOrigin()) };
    this.paint(this.#sheet);
  }
}
