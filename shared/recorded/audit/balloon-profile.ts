// A weather balloon rises at a steady rate until it bursts, and falls under a parachute, the faster the thinner the air.
// Many receivers give up above 12 or 18 km, and so miss the part of the flight that counts most.

import { FASTEST_GROUND_MS, HIGHEST_TOWN_M, LEVEL_MS } from './envelope';
import type { Profile } from './flight-profile';
import { climbOver, durationOf, type Motion } from './motion';

/** The height and climb rate at one end of an unknown stretch. */
export interface VerticalEdge {
  timeS: number;
  heightM: number;
  climbMS: number;
}

type Heights = (timeS: number) => number;

/** Nothing else is as slow as the wind above this height. */
const ONLY_BALLOONS_M = 9500;
const [USUAL_RATE_MS, USUAL_BURST_M, HIGHEST_BURST_M] = [5, 30_000, 38_000];
/** A parachute's speed grows by e over this height: twice the scale height of the air's density. */
const FALL_SCALE_M = 14_000;
/** The doubt in the mean height, as a share of what the profile adds to a straight line. */
const PROFILE_DOUBT = 0.25;

/** Whether a record is a balloon's: slow at a great height, or rising and falling steeply whenever it moves. */
export function isBalloon(heightM: Float64Array, { strides, flights }: Motion): boolean {
  const known = strides.filter((s) => !s.gap && climbOver(s, heightM) !== 0 && !Number.isNaN(climbOver(s, heightM)));
  if (durationOf(flights.flat()) > durationOf(strides) / 2) return false;
  const high = known.filter((s) => heightM[s.from] > ONLY_BALLOONS_M);
  if (high.length > 0) return durationOf(high.filter((s) => s.speedMS < FASTEST_GROUND_MS)) > durationOf(high) / 2;
  const steep = known.filter((s) => Math.abs(climbOver(s, heightM)) > Math.max(2.5, s.speedMS / 12));
  const moving = known.filter((s) => s.speedMS > 3 || Math.abs(climbOver(s, heightM)) > 1);
  return durationOf(steep) > Math.max(120, 0.85 * durationOf(moving));
}

const rise =
  ({ timeS, heightM, climbMS }: VerticalEdge): Heights =>
  (atS) =>
    heightM + climbMS * (atS - timeS);

const thinness = (heightM: number): number => Math.exp(-heightM / FALL_SCALE_M);

const fall =
  ({ timeS, heightM, climbMS }: VerticalEdge): Heights =>
  (atS) =>
    heightM - FALL_SCALE_M * Math.log(Math.max(0, 1 - (climbMS * (atS - timeS)) / FALL_SCALE_M));

const usualFall = (timeS: number, heightM: number): Heights =>
  fall({ timeS, heightM, climbMS: -USUAL_RATE_MS / thinness(heightM) });
const usualRise = (timeS: number, heightM: number): Heights => rise({ timeS, heightM, climbMS: USUAL_RATE_MS });

/** The curves below all of which the balloon stays between two edges; none if a straight line will do. */
function ceilingsOf(from: VerticalEdge, to: VerticalEdge): Heights[] {
  const trendOf = ({ climbMS, heightM }: VerticalEdge): string =>
    climbMS > LEVEL_MS / 2
      ? 'rising'
      : climbMS < -LEVEL_MS / 2
        ? 'falling'
        : heightM < HIGHEST_TOWN_M
          ? 'grounded'
          : 'floating';
  switch (`${trendOf(from)} ${trendOf(to)}`) {
    case 'rising falling':
      return [rise(from), fall(to)];
    case 'rising floating':
      return [rise(from), () => to.heightM];
    case 'floating falling':
      return [() => from.heightM, fall(to)];
    case 'grounded rising':
      return [rise(to)];
    case 'falling grounded':
      return [fall(from)];
    case 'rising grounded': {
      const burstM = Math.max(USUAL_BURST_M, from.heightM);
      const burstS = from.timeS + (burstM - from.heightM) / from.climbMS;
      return [rise(from), usualFall(burstS, burstM), usualFall(to.timeS, to.heightM)];
    }
    case 'grounded falling': {
      const burstM = Math.max(USUAL_BURST_M, to.heightM);
      const burstS = to.timeS - (FALL_SCALE_M / to.climbMS) * (thinness(burstM) / thinness(to.heightM) - 1);
      return [usualRise(from.timeS, from.heightM), usualRise(burstS, burstM), fall(to)];
    }
    default:
      return [];
  }
}

/** A balloon's likeliest heights between two edges; nothing if they are the straight line. */
export function balloonProfile(from: VerticalEdge, to: VerticalEdge): Profile | undefined {
  const ceilings = ceilingsOf(from, to);
  if (ceilings.length === 0) return undefined;
  const [lowM, topM] = [Math.min(from.heightM, to.heightM), Math.max(HIGHEST_BURST_M, from.heightM, to.heightM)];
  const curveAt = (timeS: number): number =>
    Math.max(lowM, Math.min(topM, ...ceilings.map((ceiling) => ceiling(timeS))));
  const between = (a: number, b: number, timeS: number): number =>
    a + ((b - a) * (timeS - from.timeS)) / (to.timeS - from.timeS);
  // Where the rates do not bring it to an edge, the miss is spread over the stretch.
  const [fromMissM, toMissM] = [from, to].map(({ timeS, heightM }) => heightM - curveAt(timeS));
  const heightAt = (timeS: number): number => curveAt(timeS) + between(fromMissM, toMissM, timeS);
  let addedM = 0;
  for (let k = 0.5; k < 100; k++) {
    const timeS = from.timeS + (k / 100) * (to.timeS - from.timeS);
    addedM += Math.abs(heightAt(timeS) - between(from.heightM, to.heightM, timeS)) / 100;
  }
  return { heightAt, sigmaM: Math.hypot(PROFILE_DOUBT * addedM, Math.abs(from.heightM - to.heightM) / 20) };
}
