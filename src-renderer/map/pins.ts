import L from 'leaflet';
import type { LatLon } from '../../shared/earth/ellipsoid';
import { nearestCopy } from './projections';

export interface Pin extends LatLon {
  label: string;
  /** A CSS colour. */
  color: string;
  /** For screen readers. */
  title?: string;
}

/** Labelled markers of one kind, kept on the copy of the world that is in view. Labels are set as text, never as HTML. */
export class Pins {
  readonly #map: L.Map;
  readonly #kind: string;
  readonly #options: L.MarkerOptions;
  readonly #oncreate?: (marker: L.Marker, index: number) => void;
  readonly #markers: L.Marker[] = [];
  #pins: Pin[] = [];

  /** With `oncreate`, which can add handlers, the markers can be dragged and focused. */
  constructor(map: L.Map, kind: 'clock' | 'master' | 'waypoint', oncreate?: (marker: L.Marker, index: number) => void) {
    this.#map = map;
    this.#kind = kind;
    this.#oncreate = oncreate;
    const live = oncreate !== undefined;
    this.#options = {
      interactive: live,
      keyboard: live,
      draggable: live,
      zIndexOffset: { master: 0, waypoint: 1000, clock: 2000 }[kind],
    };
    map.on('moveend', () => this.show(this.#pins));
  }

  show(pins: Pin[]): void {
    this.#pins = pins;
    for (const marker of this.#markers.splice(pins.length)) marker.remove();
    pins.forEach(({ latDeg, lonDeg, label, color, title }, index) => {
      const position = nearestCopy(this.#map, latDeg, lonDeg);
      const marker = (this.#markers[index] ??= this.#create(position, index));
      const element = marker.getElement();
      if (!element?.firstChild) return;
      if (!marker.getLatLng().equals(position)) marker.setLatLng(position);
      if (element.firstChild.textContent !== label) element.firstChild.textContent = label;
      element.style.color = color;
      if (title && title !== element.ariaLabel) element.ariaLabel = title;
    });
  }

  #create(position: L.LatLng, index: number): L.Marker {
    const icon = L.divIcon({
      className: `pin ${this.#kind}`,
      iconSize: [14, 14],
      html: document.createElement('span'),
    });
    const marker = L.marker(position, { ...this.#options, icon }).addTo(this.#map);
    this.#oncreate?.(marker, index);
    return marker;
  }
}
