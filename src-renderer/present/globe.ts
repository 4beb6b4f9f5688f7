// The clocks on the globe: their routes and stops, an arrow for each one's speed, and their names.
import { MEAN_RADIUS_M, OMEGA } from '../../shared/earth/constants';
import { add, norm, scale, turnAboutZ } from '../../shared/numbers/vector';
import type { Palette } from '../theme/colors';
import { disc, write, type Pen, type Size, type TextStyle } from '../ui/pen';
import { arrow, Camera, trace, type Spot } from './camera';
import { drawEarth, drawSpin, drawStars, NIGHT } from './earth';
import type { Shot } from './player.svelte';
import type { Scene } from './scene';
import { masterMoment, velocityOf, wayOf, type Moment, type Traveller } from './traveller';

interface Studio {
  pen: Pen;
  size: Size;
  camera: Camera;
  scene: Scene;
  shot: Shot;
  color: Palette;
  /** Where no stop's name may go. */
  taken: Box[];
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The arc that the arrow of the greatest speed covers. */
const LONGEST_ARROW_RAD = 0.72;
/** A clock on the ground stands this far from the centre, which keeps it in sight along the horizon. */
const LEAST_RADIUS = 1.008;
/** The right half of an aircraft seen from above, nose first. */
// prettier-ignore
const AIRCRAFT = [[17, 0], [15, 1.8], [11, 2.4], [4, 2.4], [-6, 16], [-9, 16], [-4, 2.4], [-11, 2], [-15, 7], [-17, 7], [-15, 0]];

const radiusOf = ({ scene }: Studio, heightM: number): number =>
  Math.max(LEAST_RADIUS, 1 + (scene.heightZoom * heightM) / MEAN_RADIUS_M);

/** The part that is done is bright. A low trip's route lies on the ground, and an orbit's in space. */
function drawRoute(studio: Studio, traveller: Traveller): void {
  const { pen, camera, scene, shot, color } = studio;
  const lift = (heightM: number): number => (scene.heightZoom > 1 ? 1 : radiusOf(studio, heightM));
  const { elapsedS, heightM } = traveller.shown.view.series;
  const spinRadS = scene.heightZoom > 1 ? 0 : OMEGA * shot.space;
  const spots = traveller.ups.map((up, i) =>
    camera.see(turnAboutZ(up, spinRadS * (elapsedS[i] - shot.elapsedS)), lift(heightM[i])),
  );
  const now = traveller.at(shot.elapsedS);
  const [here, next] = [camera.see(now.up, lift(now.heightM)), traveller.stepAt(shot.elapsedS) + 1];
  const apart = (line: Spot[]): Spot[] => {
    let last = line[0];
    return line.filter((spot, i) => {
      const kept = i === 0 || i === line.length - 1 || Math.abs(spot.x - last.x) + Math.abs(spot.y - last.y) > 5;
      if (kept) last = spot;
      return kept;
    });
  };
  const ink = color(traveller.shown.color);
  trace(pen, apart([here, ...spots.slice(next)]), ink, camera.zoom, 0.45);
  trace(pen, apart([...spots.slice(0, next), here]), ink, 2.2 * camera.zoom, 0.75);
}

/** Draws a clock with the arrow of its velocity, and returns where. */
function drawClock(studio: Studio, moment: Moment, ink: string, traveller?: Traveller): Spot {
  const { pen, camera, scene, shot } = studio;
  const { zoom } = camera;
  const radius = radiusOf(studio, moment.heightM);
  const spot = camera.see(moment.up, radius);
  const velocity = velocityOf(moment, shot.space);
  const arc = (LONGEST_ARROW_RAD * norm(velocity)) / scene.topSpeedMS;
  const ahead = Array.from({ length: 13 }, (_, step) => (arc * step) / 12).map((angle) =>
    camera.see(add(scale(moment.up, Math.cos(angle)), wayOf(velocity), Math.sin(angle)), radius),
  );
  trace(pen, [camera.see(moment.up), spot], ink, 1.5 * zoom, 0.7);
  trace(pen, ahead.slice(0, -1), ink, 15 * zoom, 0.14);
  arrow(pen, ahead, ink, 6 * zoom);
  studio.taken.push(
    { ...spot, width: 26 * zoom, height: 26 * zoom },
    ...ahead.map((on) => ({ ...on, width: 4, height: 4 })),
  );

  pen.save();
  pen.translate(spot.x, spot.y);
  pen.scale(zoom, zoom);
  pen.globalAlpha = spot.hidden ? 0.35 : 1;
  [pen.fillStyle, pen.strokeStyle, pen.lineWidth] = [ink, NIGHT, 3.5];
  pen.beginPath();
  if (traveller?.flies) {
    const nose = camera.see(add(moment.up, traveller.headingAt(shot.elapsedS), 0.01), radius);
    pen.rotate(Math.atan2(nose.y - spot.y, nose.x - spot.x));
    for (const [x, y] of [...AIRCRAFT, ...AIRCRAFT.map(([x, y]) => [x, -y]).reverse()]) pen.lineTo(1.2 * x, 1.2 * y);
  } else pen.arc(0, 0, traveller ? 8 : 11, 0, 2 * Math.PI);
  pen.closePath();
  pen.stroke();
  pen.fill();
  if (!traveller) {
    pen.lineWidth = 2;
    pen.beginPath();
    for (const [x, y] of [
      [0, -7],
      [0, 0],
      [4.5, 3],
    ])
      pen.lineTo(x, y);
    pen.stroke();
  }
  pen.restore();
  return spot;
}

const overlap = (a: Box, b: Box): boolean =>
  2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;

/** A label's box beside a spot: on the side of the pole for a positive gap, and away from it for a negative one. */
function beside({ pen, camera, scene, size }: Studio, spot: Spot, text: string, style: TextStyle, gapPx: number): Box {
  pen.font = style.font;
  const [width, height] = [Math.min(style.widthPx ?? Infinity, pen.measureText(text).width) + 6, 18 * camera.zoom];
  const pole = camera.see({ x: 0, y: 0, z: Math.sign(scene.cameraDeg) });
  const angle = Math.atan2(pole.y - spot.y, pole.x - spot.x);
  const [x, y] = [
    spot.x + Math.cos(angle) * (gapPx + (Math.sign(gapPx) * width) / 2),
    spot.y + Math.sin(angle) * (gapPx + (Math.sign(gapPx) * height) / 2),
  ];
  return { x: Math.max(width / 2, Math.min(size.widthPx - width / 2, x)), y, width, height };
}

/** Names each clock, clear of its arrow. A name slides away from those before it as they near. */
function nameClocks(studio: Studio, clocks: { name: string; side: number; ink: string; spot: Spot }[]): void {
  const { zoom } = studio.camera;
  const font = `650 ${18 * zoom}px ${studio.color('font')}`;
  const boxes: Box[] = [];
  for (const { name, side, ink, spot } of clocks) {
    const style = { font, color: ink, align: 'center', halo: NIGHT, widthPx: 200 * zoom } as const;
    const box = beside(studio, spot, name, style, 25 * side * zoom);
    for (const other of [...boxes, ...boxes]) {
      const nearness = Math.min(1, ((box.width + other.width) / 2 - Math.abs(box.x - other.x)) / (24 * zoom) + 1);
      const shortPx = 22 * zoom - Math.abs(box.y - other.y);
      if (nearness > 0 && shortPx > 0) box.y += (box.y > other.y ? 1 : -1) * nearness * shortPx;
    }
    write(studio.pen, name, box.x, box.y, style);
    boxes.push(box);
  }
  studio.taken.push(...boxes);
}

/** Names the stops that there is room for, the nearest in time first and brightest. */
function nameStops(studio: Studio): void {
  const { pen, camera, scene, shot, color, taken } = studio;
  const { zoom } = camera;
  const font = `500 ${13.5 * zoom}px ${color('font')}`;
  const style = { font, color: color('text'), align: 'center', halo: `${NIGHT}90`, widthPx: 170 * zoom } as const;
  const stops = scene.travellers
    .flatMap((traveller) => traveller.stops)
    .map((stop) => ({ ...stop, awayS: Math.max(0, stop.fromS - shot.elapsedS, shot.elapsedS - stop.toS) }))
    .sort((a, b) => a.awayS - b.awayS)
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
  for (const { name, up, awayS } of stops) {
    const spot = camera.see(up);
    const nearness = Math.max(0, 1 - (40 * awayS) / scene.spanS);
    // A name steps back from the clock that comes to stand there.
    const box = [-1, 1]
      .map((side) => beside(studio, spot, name, style, side * (5 + 17 * nearness) * zoom))
      .find((free) => !taken.some((other) => overlap(free, other)));
    if (spot.depth < 0 || !box) continue;
    pen.globalAlpha = Math.min(1, 12 * spot.depth) * (0.72 + 0.28 * nearness);
    write(pen, name, box.x, box.y, style);
    taken.push(box);
  }
  pen.globalAlpha = 1;
}

export function drawGlobe(pen: Pen, size: Size, color: Palette, scene: Scene, shot: Shot): void {
  const camera = new Camera(size, scene, shot);
  const studio = { pen, size, camera, scene, shot, color, taken: [] };
  [pen.lineJoin, pen.lineCap] = ['round', 'round'];
  drawStars(pen, size, camera, scene, shot);
  drawEarth(pen, camera, scene, shot);
  drawSpin(pen, camera, scene, shot, color('font'));
  for (const traveller of scene.travellers) {
    drawRoute(studio, traveller);
    for (const { x, y, hidden } of traveller.stops.map(({ up }) => camera.see(up)))
      if (!hidden) disc(pen, x, y, 2.8 * camera.zoom, color(traveller.shown.color));
  }
  const travellers = scene.travellers.map((traveller) => {
    const ink = color(traveller.shown.color);
    const spot = drawClock(studio, traveller.at(shot.elapsedS, shot.blurS), ink, traveller);
    return { name: traveller.shown.trip.name, side: 1, ink, spot };
  });
  const masters = scene.masters.map((master) => ({
    name: 'Master',
    side: -1,
    ink: color('text'),
    spot: drawClock(studio, masterMoment(master), color('text')),
  }));
  nameClocks(studio, [...masters, ...travellers]);
  nameStops(studio);
}
