import L from 'leaflet';
import { isWaiting } from '../state/api';
import type { Sheet } from './sheet';

/** How long the map must rest before the service is asked for anything. */
const CALM_MS = 150;

/** A layer that paints the part of the map in view on one canvas. */
export abstract class CanvasLayer extends L.Layer {
  readonly #canvas = L.DomUtil.create('canvas', 'leaflet-zoom-animated');
  readonly #pane: string;
  readonly #margin: number;
  #map?: L.Map;
  #sheet?: Sheet;
  #frame = 0;
  #timer?: ReturnType<typeof setTimeout>;

  /**
   * `margin` is how far the canvas reaches beyond each edge of the map, as a share of its size, so that panning need
   * not redraw.
   */
  constructor(pane: string, margin = 0.3) {
    super();
    this.#margin = margin;
    this.#pane = pane;
    Object.assign(this.#canvas.style, { position: 'absolute', pointerEvents: 'none' });
  }

  /** Paints what is at hand, on the layer's own canvas or on a picture. */
  abstract paint(sheet: Sheet): void;

  /** Fetches what a sheet needs from the service, and redraws if any of it is new. */
  load?(sheet: Sheet): Promise<void>;

  override onAdd(map: L.Map): this {
    this.#map = map;
    map.getPane(this.#pane)?.append(this.#canvas);
    return this.redraw();
  }

  override onRemove(): this {
    this.#map = undefined;
    clearTimeout(this.#timer);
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
    if (!map || !context || map.getSize().x === 0 || map.getSize().y === 0) return;
    const margin = map.getSize().multiplyBy(this.#margin).round();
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
    if (this.load) this.#loadWhenCalm(this.#sheet);
  }

  /** Results come first: the map asks for nothing while any other call is under way. */
  #loadWhenCalm(sheet: Sheet): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => (isWaiting() ? this.#loadWhenCalm(sheet) : void this.load?.(sheet)), CALM_MS);
  }
}
