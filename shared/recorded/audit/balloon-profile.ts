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
const HIGHEST_BURST_M = 38_000;
/** The usual flight, model-recalled, and the same with each figure off by its doubt. */
const USUAL: Unseen = { burstM: 29_000, riseMS: 5, landingMS: 5.5, lateFall: 1 };
const UNUSUAL: Partial<Unseen>[] = [{ burstM: 25_000 }, { riseMS: 4 }, { landingMS: 4 }, { lateFall: 1.5 }];
/** No balloon rises or lands slower than the first; and one that had little time was faster than usual by the second. */
const [SLOWEST_MS, HURRIED] = [3, 1.3];
/** A parachute's speed grows by e over this height: twice the scale height of the air's density. */
const FALL_SCALE_M = 14_000;
/** The doubt that steady rates leave in the mean height, as a share of what the profile adds to a straight line. */
const PROFILE_DOUBT = 0.2;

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

/** What the edges do not tell of a flight. */
interface Unseen {
  burstM: number;
  riseMS: number;
  /** The rate of fall at sea level. */
  landingMS: number;
  /** A factor on a rate of fall that was measured so low that some of its time may have been on the ground. */
  lateFall: number;
}

function trendOf({ climbMS, heightM }: VerticalEdge): 'rising' | 'falling' | 'grounded' | 'floating' {
  if (Math.abs(climbMS) > LEVEL_MS / 2) return climbMS > 0 ? 'rising' : 'falling';
  return heightM < HIGHEST_TOWN_M ? 'grounded' : 'floating';
}

/** The curves below all of which the balloon stays between two edges; none if a straight line will do. */
function ceilingsOf(from: VerticalEdge, to: VerticalEdge, unseen: Unseen): Heights[] {
  const rising = (timeS: number, heightM: number, climbMS = unseen.riseMS): Heights =>
    rise({ timeS, heightM, climbMS });
  const falling = (timeS: number, heightM: number, landingMS = unseen.landingMS): Heights =>
    fall({ timeS, heightM, climbMS: -landingMS / thinness(heightM) });
  // A rate that was measured across the launch or the landing is too slow.
  const riseOf = ({ climbMS }: VerticalEdge): number => (climbMS > SLOWEST_MS ? climbMS : unseen.riseMS);
  const landingOf = ({ climbMS, heightM }: VerticalEdge): number =>
    -climbMS * thinness(heightM) > SLOWEST_MS
      ? -climbMS * thinness(heightM) * (heightM < HIGHEST_TOWN_M ? unseen.lateFall : 1)
      : unseen.landingMS;
  const up = (edge: VerticalEdge): Heights => rising(edge.timeS, edge.heightM, riseOf(edge));
  const down = (edge: VerticalEdge): Heights => falling(edge.timeS, edge.heightM, landingOf(edge));
  const burstM = Math.max(unseen.burstM, from.heightM, to.heightM);
  switch (`${trendOf(from)} ${trendOf(to)}`) {
    case 'rising falling':
      return [up(from), down(to)];
    case 'rising floating':
      return [up(from), () => to.heightM];
    case 'floating falling':
      return [() => from.heightM, down(to)];
    case 'grounded rising':
      return [up(to)];
    case 'falling grounded':
      return [down(from)];
    case 'rising grounded': {
      const burstS = from.timeS + (burstM - from.heightM) / riseOf(from);
      return [up(from), falling(burstS, burstM), falling(to.timeS, to.heightM, HURRIED * unseen.landingMS)];
    }
    case 'grounded falling': {
      const burstS = to.timeS - (FALL_SCALE_M / landingOf(to)) * (thinness(to.heightM) - thinness(burstM));
      return [rising(from.timeS, from.heightM, HURRIED * unseen.riseMS), rising(burstS, burstM), down(to)];
    }
    default:
      return [];
  }
}

function heightsUnder(ceilings: Heights[], from: VerticalEdge, to: VerticalEdge): Heights {
  const [lowM, topM] = [Math.min(from.heightM, to.heightM), Math.max(HIGHEST_BURST_M, from.heightM, to.heightM)];
  const curveAt = (timeS: number): number => Math.max(lowM, Math.min(topM, ...ceilings.map((at) => at(timeS))));
  // Where the rates do not bring it to an edge, the miss is spread over the stretch.
  const [fromMissM, toMissM] = [from, to].map(({ timeS, heightM }) => heightM - curveAt(timeS));
  return (timeS) =>
    curveAt(timeS) + fromMissM + ((toMissM - fromMissM) * (timeS - from.timeS)) / (to.timeS - from.timeS);
}

/** A balloon's likeliest heights between two edges; nothing if they are the straight line. */
export function balloonProfile(from: VerticalEdge, to: VerticalEdge): Profile | undefined {
  if (ceilingsOf(from, to, USUAL).length === 0) return undefined;
  const heightsIf = (unseen: Partial<Unseen>): Heights =>
    heightsUnder(ceilingsOf(from, to, { ...USUAL, ...unseen }), from, to);
  const heightAt = heightsIf({});
  const timesS = Array.from({ length: 100 }, (_, k) => from.timeS + ((k + 0.5) / 100) * (to.timeS - from.timeS));
  const apartM = (other: Heights): number =>
    timesS.reduce((sum, t) => sum + Math.abs(other(t) - heightAt(t)), 0) / timesS.length;
  const straight = rise({ ...from, climbMS: (to.heightM - from.heightM) / (to.timeS - from.timeS) });
  return {
    heightAt,
    sigmaM: Math.hypot(PROFILE_DOUBT * apartM(straight), ...UNUSUAL.map((unseen) => apartM(heightsIf(unseen))), 100),
  };
}
