// The stars and the globe. The light is a studio's and not the Sun's, since the trips on show may have different dates.
import { geoOrthographic, geoPath, type GeoContext } from 'd3-geo';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import outlines from 'world-atlas/land-110m.json';
import { RAD_PER_DEG } from '../../shared/earth/constants';
import { disc, write, type Pen, type Size } from '../ui/pen';
import { arrow, trace, type Camera } from './camera';
import type { Shot } from './player.svelte';
import type { Scene } from './scene';
import { upAt } from './traveller';

export const NIGHT = '#050912';
const [AIR, SEA, SEA_EDGE, LAND_FILL, GRID, SPIN] = ['#4c9bff', '#0f2f58', '#06142b', '#3d6463', '#9cc4ff', '#dbe7f7'];

const topology = outlines as unknown as Topology<{ land: GeometryCollection }>;
const LAND = feature(topology, topology.objects.land);

const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => from + index * step);

const GRATICULE = [
  ...steps(-60, 60, 30).map((latDeg) => steps(0, 360, 5).map((lonDeg) => upAt({ latDeg, lonDeg }))),
  ...steps(0, 330, 30).map((lonDeg) => steps(-80, 80, 5).map((latDeg) => upAt({ latDeg, lonDeg }))),
];

/** Scattered over a disc by a sine's far digits, so that the sky is the same every time. */
const STARS = steps(1, 260, 1).map((index) => {
  const [distance, turn, size] = [12.9898, 78.233, 37.719].map(
    (seed) => Math.abs(43758.5453 * Math.sin(index * seed)) % 1,
  );
  return { distance: Math.sqrt(distance), angle: 2 * Math.PI * turn, size: size ** 4 };
});

export function drawStars(pen: Pen, size: Size, camera: Camera, { cameraDeg }: Scene, { starsDeg }: Shot): void {
  const reachPx = Math.hypot(size.widthPx, size.heightPx) / 2;
  for (const { distance, angle, size: bright } of STARS) {
    if (distance * reachPx < camera.radiusPx) continue;
    const turned = angle - Math.sign(cameraDeg) * starsDeg * RAD_PER_DEG;
    const [x, y] = [camera.x + distance * reachPx * Math.cos(turned), camera.y + distance * reachPx * Math.sin(turned)];
    // They fade towards the corners, where there is text.
    pen.globalAlpha = (0.4 + 0.6 * bright) * Math.max(0, Math.min(1, 6 * (0.88 - distance)));
    disc(pen, x, y, camera.zoom * (0.7 + bright), SPIN);
  }
  pen.globalAlpha = 1;
}

export function drawEarth(pen: Pen, camera: Camera, { cameraDeg }: Scene, { earthDeg }: Shot): void {
  const { x, y, radiusPx, zoom } = camera;
  /** Fills the ring between two radii with colours that run outwards, each at its share of the way. */
  const ring = (inner: number, outer: number, stops: [number, string][]): void => {
    const gradient = pen.createRadialGradient(x, y, 0, x, y, outer * radiusPx);
    for (const [share, color] of stops) gradient.addColorStop((inner + share * (outer - inner)) / outer, color);
    pen.beginPath();
    pen.arc(x, y, outer * radiusPx, 0, 2 * Math.PI);
    pen.moveTo(x + inner * radiusPx, y);
    pen.arc(x, y, inner * radiusPx, 2 * Math.PI, 0, true);
    pen.fillStyle = gradient;
    pen.fill();
  };
  ring(0.995, 1.115, [
    [0, `${AIR}a0`],
    [0.18, `${AIR}48`],
    [0.5, `${AIR}16`],
    [1, `${AIR}00`],
  ]);
  disc(pen, x, y, radiusPx, SEA);

  const projection = geoOrthographic().translate([x, y]).scale(radiusPx).rotate([earthDeg, -cameraDeg]).precision(1);
  pen.beginPath();
  geoPath(projection, pen as GeoContext)(LAND);
  pen.fillStyle = LAND_FILL;
  pen.fill();
  for (const line of GRATICULE)
    trace(
      pen,
      line.map((up) => camera.see(up)),
      GRID,
      Math.min(1, zoom),
      0.16,
    );
  ring(0.45, 1, [
    [0, `${SEA_EDGE}00`],
    [0.45, `${SEA_EDGE}38`],
    [0.8, `${SEA_EDGE}90`],
    [0.94, '#123566b8'],
    [1, '#3d83dec8'],
  ]);
}

/** The axis, with an arrow round it that fades in the frame that turns with it. */
export function drawSpin(
  pen: Pen,
  camera: Camera,
  { cameraDeg }: Scene,
  { earthDeg, space }: Shot,
  font: string,
): void {
  const { zoom, radiusPx } = camera;
  const side = Math.sign(cameraDeg);
  const pole = { x: 0, y: 0, z: side };
  trace(pen, [camera.see(pole), camera.see(pole, 1.2)], SPIN, 1.5 * zoom, 0.6);
  if (space === 0 || radiusPx < 150 * zoom) return;
  const round = steps(-140, 140, 10).map((deg) =>
    camera.see(upAt({ latDeg: 82.5 * side, lonDeg: deg - earthDeg }), 1.08),
  );
  arrow(pen, round, SPIN, 3 * zoom, 0.8 * space);
  const front = round[round.length >> 1];
  pen.globalAlpha = 0.85 * space;
  write(pen, 'Earth’s spin', front.x, front.y + 15 * side * zoom, {
    font: `500 ${13 * zoom}px ${font}`,
    color: SPIN,
    align: 'center',
  });
  pen.globalAlpha = 1;
}
