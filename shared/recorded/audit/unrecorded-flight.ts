// A phone is switched off at one gate and on at the next, and flight tracking loses an aircraft soon after take-off.
// The straight line over such a gap runs far too low.

import { NS_PER_C2, STANDARD_GRAVITY } from '../../earth/constants';
import { geodesic, type Course } from '../../earth/geodesic';
import type { Terrain } from '../../ground/terrain';
import { loadAirports, nearestAirport } from '../../places/airports';
import { Stretch, type Fix } from '../../trip/track';
import { NS_PER_METRE_SECOND } from '../../trip/budget';
import type { Edge } from '../fixes/edge';
import { balloonProfile } from './balloon-profile';
import { FASTEST_AIRLINER_MS, FASTEST_GROUND_MS, FLYING_MS, HIGHEST_TOWN_M, LEVEL_MS, tooLowFor } from './envelope';
import { flightProfile, GIVEN_LEVEL_SIGMA_M, SEEN_LEVEL_SIGMA_M, usualCruise, type Profile } from './flight-profile';
import { CERTAIN } from './suspect';
import { beyondTerrainM, gridAt, terrainAt } from './terrain';

/** A flight that would fill a gap. */
export interface GapFlight {
  by: 'aircraft' | 'balloon';
  /** Whether both edges are on the ground. */
  betweenGrounds: boolean;
  /** The chance that the gap was flown so. */
  likelihood: number;
  /** The fixes to put between the two edges, and the stretch that the first edge begins. */
  fixes: Fix[];
  stretch: number;
  /** How much more the clock gains so than along the straight line. */
  effectNs: number;
  /** The doubt in the heights and in the time aloft. */
  sigmaNs: number;
  /** The time aloft, and the way's ends. */
  from: Fix;
  to: Fix;
  guessedCruiseM?: number;
}

/** An airliner's mean speed in cruise, and the time that its climb and approach cost. */
const [CRUISE_MS, TERMINAL_S] = [235, 1100];
/** Winds and routes change the time aloft by this share. */
const TIME_DOUBT = 0.09;
const SHORTEST_FLIGHT_M = 100_000;
/** The mean speed along the geodesic of the fastest trains, of a drive with few halts, and of the fastest ships. */
const [TRAIN_MS, DRIVE_MS, SHIP_MS] = [72, 26, 18];
const [LONG_DRIVE_M, FARTHEST_DRIVE_M, SEA_CROSSING_M] = [500_000, 1_500_000, 150_000];
/** The straight line will do if the flight is on average no farther from it than this. */
const LEAST_GAIN_M = 400;
const STEPS = 60;
/** What flies higher climbs in its own way. */
const AIRLINER_CEILING_M = 13_700;
const [NEAR_AIRPORT_M, ON_FIELD_M] = [15_000, 150];
/** Fixes far apart and too low for their speed may be a thought experiment. */
const MEANT_HIGHER = 0.4;

async function seaCrossedM(course: Course): Promise<number> {
  let wet = 0;
  for (let k = 0.5; k < 40; k++) if ((await gridAt(course.at(k / 40))).highestM === 0) wet++;
  return (course.lengthM * wet) / 40;
}

/** A lone fix has no motion of its own to tell by, so its place must: an airfield, or land where the clock then stays. */
async function isOnGround(edge: Edge, terrain?: Terrain): Promise<boolean> {
  const { heightM, speedMS, climbMS } = edge;
  if (heightM > HIGHEST_TOWN_M) return false;
  if (edge.onGround) return true;
  if (edge.dense) return speedMS < FLYING_MS || (speedMS < FASTEST_GROUND_MS && Math.abs(climbMS) < LEVEL_MS);
  const airport = nearestAirport(await loadAirports(), edge, NEAR_AIRPORT_M);
  if (airport && Math.abs(heightM - airport.heightM) < ON_FIELD_M) return true;
  const ground = await terrainAt(edge, terrain);
  return speedMS < FLYING_MS && ground.highestM > 0 && beyondTerrainM(heightM, ground, 2) <= 0;
}

/** The chance that a way between two places on the ground was flown. */
async function chanceOfFlight(from: Edge, to: Edge, course: Course): Promise<number> {
  const { lengthM } = course;
  const speedMS = lengthM / (to.timeS - from.timeS);
  if (speedMS > FASTEST_GROUND_MS) return CERTAIN;
  // A ship or a train that keeps its pace through the gap has only lost its signal.
  if (Math.min(from.speedMS, to.speedMS) > 0.6 * speedMS) return 0;
  if (speedMS > TRAIN_MS) return CERTAIN;
  if (lengthM < LONG_DRIVE_M && speedMS < DRIVE_MS) return 0;
  const overSea = (await seaCrossedM(course)) > SEA_CROSSING_M;
  if (overSea) return speedMS > SHIP_MS ? CERTAIN : speedMS > SHIP_MS / 4 ? 0.4 : 0.3;
  if (speedMS > FLYING_MS) return lengthM > LONG_DRIVE_M ? 0.75 : 0.4;
  if (lengthM > FARTHEST_DRIVE_M) return speedMS > DRIVE_MS ? 0.75 : 0.3;
  return lengthM > LONG_DRIVE_M ? (speedMS > DRIVE_MS ? 0.3 : 0.15) : 0;
}

function along(course: Course, from: Fix, to: Fix, { heightAt }: Profile): Fix[] {
  return Array.from({ length: STEPS - 1 }, (_, k) => {
    // Closer together near the ends, where the climb and the descent are.
    const fraction = (1 - Math.cos((Math.PI * (k + 1)) / STEPS)) / 2;
    const timeS = from.timeS + fraction * (to.timeS - from.timeS);
    const { latDeg, lonDeg } = course.at(fraction);
    return { timeS, latDeg, lonDeg, heightM: heightAt(timeS), stretch: Stretch.Estimated };
  });
}

/** ∫ h dt along some fixes. */
function heightTime(fixes: Fix[]): number {
  return fixes
    .slice(1)
    .reduce((sum, fix, k) => sum + ((fix.heightM + fixes[k].heightM) / 2) * (fix.timeS - fixes[k].timeS), 0);
}

export function balloonOver(from: Edge, to: Edge): GapFlight | undefined {
  const profile = balloonProfile(from, to);
  if (!profile) return undefined;
  const fixes = along(geodesic(from, to), from, to, profile);
  const [addedMS, spanS] = [heightTime([from, ...fixes, to]) - heightTime([from, to]), to.timeS - from.timeS];
  if (Math.abs(addedMS) < LEAST_GAIN_M * spanS) return undefined;
  const [effectNs, sigmaNs] = [addedMS, profile.sigmaM * spanS].map((value) => value * NS_PER_METRE_SECOND);
  return {
    by: 'balloon',
    betweenGrounds: false,
    likelihood: CERTAIN,
    fixes,
    stretch: Stretch.Estimated,
    effectNs,
    sigmaNs,
    from,
    to,
  };
}

/** An aircraft's flight over a gap, if it is at all likely and differs from the straight line. */
export async function aircraftOver(
  from: Edge,
  to: Edge,
  cruiseHeightM?: number,
  terrain?: Terrain,
): Promise<GapFlight | undefined> {
  const course = geodesic(from, to);
  const { lengthM } = course;
  const spanS = to.timeS - from.timeS;
  const meanMS = lengthM / spanS;
  if (lengthM < SHORTEST_FLIGHT_M || Math.max(from.heightM, to.heightM) > AIRLINER_CEILING_M) return undefined;
  if (meanMS > (lengthM > FARTHEST_DRIVE_M ? 1.6 : 1) * FASTEST_AIRLINER_MS) return undefined;
  const [leaves, arrives] = [await isOnGround(from, terrain), await isOnGround(to, terrain)];
  const highestM = Math.max(from.heightM, to.heightM);
  let likelihood = tooLowFor(meanMS, highestM) && highestM < HIGHEST_TOWN_M ? MEANT_HIGHER : 0;
  if (leaves && arrives) likelihood = await chanceOfFlight(from, to, course);
  else if (from.dense && to.dense)
    likelihood = Math.max(from.speedMS, to.speedMS, meanMS) > FASTEST_GROUND_MS ? CERTAIN : 0;
  if (likelihood === 0) return undefined;

  // Time to spare is spent on the ground: half before and half after, or all at the one end that is there.
  const flownS = lengthM / CRUISE_MS + (TERMINAL_S * (Number(leaves) + Number(arrives))) / 2;
  const spareS = leaves || arrives ? Math.max(0, spanS - flownS - 120) : 0;
  if (!leaves && !arrives && spanS > 1.6 * flownS + TERMINAL_S) return undefined;
  const waitsS = [leaves, arrives].map((waits) => (waits ? spareS / (leaves && arrives ? 2 : 1) : 0));
  const takeOff = { ...from, timeS: from.timeS + waitsS[0], stretch: Stretch.Estimated };
  const landing = { ...to, timeS: to.timeS - waitsS[1], stretch: Stretch.Stop };
  const aloftS = landing.timeS - takeOff.timeS;

  const level = [from, to].filter(
    ({ dense, climbMS, speedMS, heightM }) =>
      dense &&
      Math.abs(climbMS) < LEVEL_MS &&
      speedMS > FASTEST_GROUND_MS &&
      speedMS > 0.85 * meanMS &&
      !tooLowFor(Math.max(speedMS, meanMS), heightM),
  );
  if (level.length === 2) return undefined;
  const usual = usualCruise(lengthM, lengthM / Math.max(aloftS - TERMINAL_S, aloftS / 2));
  const seen = level.length > 0 || highestM > usual.heightM;
  const cruise =
    cruiseHeightM !== undefined
      ? { heightM: cruiseHeightM, sigmaM: GIVEN_LEVEL_SIGMA_M }
      : seen
        ? { heightM: highestM, sigmaM: Math.hypot(SEEN_LEVEL_SIGMA_M, Math.max(0, usual.heightM - highestM) / 2) }
        : usual;
  const profile = flightProfile(
    { fromS: takeOff.timeS, toS: landing.timeS, fromM: from.heightM, toM: to.heightM },
    cruise,
  );
  const fixes = [
    ...(waitsS[0] > 1 ? [takeOff] : []),
    ...along(course, takeOff, landing, profile),
    ...(waitsS[1] > 1 ? [landing] : []),
  ];
  const addedMS = heightTime([from, ...fixes, to]) - heightTime([from, to]);
  if (Math.abs(addedMS) < LEAST_GAIN_M * aloftS) return undefined;

  // A longer time aloft gains by height and loses less by speed.
  const perAloftS = (STANDARD_GRAVITY * cruise.heightM + (lengthM / aloftS) ** 2 / 2) * NS_PER_C2;
  const aloftSigmaS =
    leaves || arrives ? Math.hypot(TIME_DOUBT * Math.min(flownS, aloftS), 300) * (spareS > 0 ? 1 : 0.5) : 0;
  const waitingNs =
    (Math.abs(from.heightM - to.heightM) * spareS * Number(leaves && arrives) * NS_PER_METRE_SECOND) / Math.sqrt(12);
  return {
    by: 'aircraft',
    betweenGrounds: leaves && arrives,
    likelihood,
    fixes,
    stretch: waitsS[0] > 1 ? Stretch.Stop : Stretch.Estimated,
    effectNs: addedMS * NS_PER_METRE_SECOND - (lengthM ** 2 / 2) * (1 / aloftS - 1 / spanS) * NS_PER_C2,
    sigmaNs: Math.hypot(profile.sigmaM * aloftS * NS_PER_METRE_SECOND, aloftSigmaS * perAloftS, waitingNs),
    from: takeOff,
    to: landing,
    guessedCruiseM: cruise === usual ? usual.heightM : undefined,
  };
}
