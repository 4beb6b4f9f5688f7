import { RAD_PER_DEG } from '../../shared/earth/constants';
import type { Vector } from '../../shared/numbers/vector';
import type { Pen, Size } from '../ui/pen';
import type { Shot } from './player.svelte';
import type { Scene } from './scene';

export interface Spot {
  x: number;
  y: number;
  /** Towards the camera, in Earth radii. */
  depth: number;
  hidden: boolean;
}

/** An orthographic view of the globe, which fills a box. */
export class Camera {
  readonly x: number;
  readonly y: number;
  readonly radiusPx: number;
  /** The size of marks and letters: 1 on a projector of 1280 × 720. */
  readonly zoom: number;
  readonly #turn: number[];
  readonly #tilt: number[];

  constructor({ widthPx, heightPx }: Size, { cameraDeg, reach }: Scene, { earthDeg }: Shot) {
    const sidePx = Math.min(widthPx, heightPx);
    [this.x, this.y] = [widthPx / 2, heightPx / 2];
    [this.radiusPx, this.zoom] = [(0.475 * sidePx) / reach, Math.max(0.72, sidePx / 660)];
    [this.#turn, this.#tilt] = [earthDeg, cameraDeg].map((deg) =>
      [Math.cos, Math.sin].map((f) => f(deg * RAD_PER_DEG)),
    );
  }

  /** Where an Earth-fixed vector, made `radius` times as long, shows. */
  see({ x, y, z }: Vector, radius = 1): Spot {
    const [[cosTurn, sinTurn], [cosTilt, sinTilt]] = [this.#turn, this.#tilt];
    const [front, right] = [radius * (x * cosTurn - y * sinTurn), radius * (x * sinTurn + y * cosTurn)];
    const [up, depth] = [radius * z * cosTilt - front * sinTilt, radius * z * sinTilt + front * cosTilt];
    const hidden = depth < 0 && right * right + up * up < 1.0001;
    return { x: this.x + this.radiusPx * right, y: this.y - this.radiusPx * up, depth, hidden };
  }
}

/** Strokes the parts of a line that the globe does not hide. */
export function trace(pen: Pen, spots: readonly Spot[], color: string, widthPx: number, alpha = 1): void {
  pen.beginPath();
  spots.forEach(({ x, y, hidden }, i) => {
    if (hidden) return;
    if (i === 0 || spots[i - 1].hidden) pen.moveTo(x, y);
    else pen.lineTo(x, y);
  });
  [pen.strokeStyle, pen.lineWidth, pen.globalAlpha] = [color, widthPx, alpha];
  pen.stroke();
  pen.globalAlpha = 1;
}

/** A line that ends in a head. One that is shorter than its head shrinks. */
export function arrow(pen: Pen, spots: readonly Spot[], color: string, widthPx: number, alpha = 1): void {
  const tip = spots[spots.length - 1];
  const fromTip = ({ x, y }: Spot): number => Math.hypot(x - tip.x, y - tip.y);
  const headPx = Math.min(3.2 * widthPx, Math.max(...spots.map(fromTip)));
  const last = spots.findLastIndex((spot) => fromTip(spot) >= headPx);
  if (headPx < 1) return;
  const [cos, sin] = [(tip.x - spots[last].x) / fromTip(spots[last]), (tip.y - spots[last].y) / fromTip(spots[last])];
  const neck = { ...tip, x: tip.x - headPx * cos, y: tip.y - headPx * sin };
  trace(pen, [...spots.slice(0, last + 1), neck], color, widthPx, alpha);
  if (tip.hidden) return;
  pen.beginPath();
  pen.moveTo(tip.x, tip.y);
  for (const side of [-0.5, 0.5]) pen.lineTo(neck.x + side * headPx * sin, neck.y - side * headPx * cos);
  [pen.fillStyle, pen.globalAlpha] = [color, alpha];
  pen.fill();
  pen.globalAlpha = 1;
}
