// What stays the same throughout a presentation: who travels, where the camera stands, and the scales.
import { MEAN_RADIUS_M, RAD_PER_DEG } from '../../shared/earth/constants';
import { norm } from '../../shared/numbers/vector';
import type { Master } from '../../shared/project/basics';
import type { ShownTrip } from '../state/stage.svelte';
import { masterMoment, Traveller, velocityOf } from './traveller';

export interface Scene {
  travellers: Traveller[];
  /** Each once. The first is the first traveller's. */
  masters: Master[];
  spanS: number;
  /** The latitude over which the camera hangs. */
  cameraDeg: number;
  /** How many times their true size heights are drawn. */
  heightZoom: number;
  /** The distance of the highest clock from the centre, as drawn, in Earth radii. */
  reach: number;
  /** The greatest speed in either frame. */
  topSpeedMS: number;
  /** An early time at which every clock is well under way. The master faces the camera then. */
  tellingS: number;
}

/** More readings than this could not be read from the back of a room. */
const MOST_TRIPS = 3;
const SAMPLES = 400;
/** A low trip's highest point is drawn this many Earth radii up. */
const LIFT = 0.06;
const MOST_HEIGHT_ZOOM = 40;

/** Times that sample a span evenly. */
export function timesOver(spanS: number): number[] {
  return Array.from({ length: SAMPLES }, (_, step) => (spanS * (step + 0.5)) / SAMPLES);
}

export function isSamePlace(a: Master, b: Master): boolean {
  return a.latDeg === b.latDeg && a.lonDeg === b.lonDeg && a.heightM === b.heightM;
}

/** From high enough over the nearer pole, the whole of a trip stays in sight as the Earth turns. */
function cameraOver(travellers: readonly Traveller[]): number {
  const latitudes = travellers.flatMap(({ ups }) => ups.map(({ z }) => Math.asin(z) / RAD_PER_DEG));
  const side = latitudes.reduce((sum, latDeg) => sum + latDeg, 0) < -latitudes.length ? -1 : 1;
  const lowestDeg = Math.min(...latitudes.map((latDeg) => side * latDeg));
  return side * Math.min(84, Math.max(50, 90 - 1.2 * lowestDeg));
}

export function sceneOf(shown: readonly ShownTrip[]): Scene {
  const chosen = shown.toSorted((a, b) => Number(b.selected) - Number(a.selected)).slice(0, MOST_TRIPS);
  const travellers = shown.filter((one) => chosen.includes(one)).map((one) => new Traveller(one));
  const masters = travellers
    .map(({ shown: { view } }) => view.prediction.master)
    .filter((master, index, all) => all.findIndex((other) => isSamePlace(other, master)) === index);
  const spanS = Math.max(...travellers.map(({ durationS }) => durationS));
  const topHeightM = Math.max(1, ...travellers.map((one) => one.topHeightM));
  const heightZoom = Math.max(1, Math.min(MOST_HEIGHT_ZOOM, Math.round((LIFT * MEAN_RADIUS_M) / topHeightM)));
  const times = timesOver(spanS);
  const moments = [...masters.map(masterMoment), ...travellers.flatMap((one) => times.map((atS) => one.at(atS)))];
  const together = (atS: number): boolean => travellers.every((one) => one.isUnderWay(atS));
  const fromS = times.find(together) ?? spanS / 2;
  const toS = times.find((atS) => atS >= fromS && !together(atS)) ?? spanS;
  return {
    travellers,
    masters,
    spanS,
    cameraDeg: cameraOver(travellers),
    heightZoom,
    reach: 1 + Math.max(LIFT, (heightZoom * topHeightM) / MEAN_RADIUS_M),
    topSpeedMS: Math.max(1, ...moments.flatMap((moment) => [0, 1].map((space) => norm(velocityOf(moment, space))))),
    tellingS: fromS + Math.min((toS - fromS) / 2, spanS / 8),
  };
}
