// Where near a laboratory is high enough for its clock?
import { expectedErrorNs } from '../clocks/outlook/outlook';
import { TARGET_SIGMAS } from '../clocks/outlook/verdict';
import { NS_PER_C2 } from '../earth/constants';
import { geopotential } from '../earth/potential';
import { roughDistanceM } from '../places/box';
import { placesWithin, type NearbyPlace } from '../places/nearby';
import type { Master } from '../project/basics';
import { findClock } from '../project/clock-presets';
import type { Campaign, Clock } from '../project/clocks';
import { NS_PER_METRE_SECOND } from '../trip/budget';
import { formatDuration, formatQuantity } from '../units/format';
import { SECONDS_PER_DAY } from '../units/quantities';

interface HighPlacesQuery {
  laboratory: Master;
  withinM: number;
  stayS: number;
  /** Without one, the places are only ranked by their gain. */
  campaign?: Campaign;
  /** The user's own, beside the presets. */
  clocks?: Clock[];
}

export interface HighPlace extends NearbyPlace {
  riseM: number;
  gainNsPerDay: number;
  uncertaintyNsPerDay: number;
  /** The stay's gain over the error that the clocks will have. The journey is left out of both. */
  sigmas?: number;
  highEnough?: boolean;
}

export interface HighPlaces {
  /** The answer as a sentence. */
  summary: string;
  /** How far above the laboratory the stay must be to reach 5σ. */
  neededRiseM?: number;
  /** Those that are high enough, the nearest first, and then the others, the highest first. */
  places: HighPlace[];
}

const MOST_PLACES = 10;
const LEAST_RISE_M = 50;
/** Places this near each other are one choice, unless one is much the higher. */
const NEIGHBOURS_M = 8000;
const MUCH_HIGHER_M = 500;
/** Rows are kept for places with a road, and for the highest, however many others are nearer. */
const BY_ROAD_SHOWN = 3;
const HIGHEST_SHOWN = 2;

function distinct(ranked: HighPlace[], most: number, taken: HighPlace[] = []): HighPlace[] {
  const kept = [...taken];
  for (const place of ranked) {
    const covers = (other: HighPlace): boolean =>
      roughDistanceM(place, other) < NEIGHBOURS_M && Math.abs(place.heightM - other.heightM) < MUCH_HIGHER_M;
    if (kept.length < most && !kept.some(covers)) kept.push(place);
  }
  return kept;
}

function summaryOf(
  { laboratory, withinM, stayS, campaign, clocks = [] }: HighPlacesQuery,
  places: HighPlace[],
  neededRiseM = 0,
): string {
  const near = `within ${formatQuantity(withinM, 'distance')} of ${laboratory.name}`;
  if (!campaign)
    return places.length > 0 ? `The highest listed places ${near}.` : `No listed place ${near} is much higher.`;
  const rise = formatQuantity(Math.ceil(neededRiseM), 'height');
  const need = `For ${TARGET_SIGMAS}σ in a stay of ${formatDuration(stayS)}, the clock (${findClock(campaign.clock, clocks).name}) must go ${rise} up.`;
  return `${need} ${places[0]?.highEnough ? `${places[0].name} is high enough, ${formatQuantity(places[0].awayM, 'distance')} away.` : `No listed place ${near} is so high.`}`;
}

export async function highPlacesNear(query: HighPlacesQuery): Promise<HighPlaces> {
  const { laboratory, withinM, stayS, campaign, clocks = [] } = query;
  const errorNs = campaign && expectedErrorNs(campaign, clocks, stayS);
  const nsPerMetreDay = NS_PER_METRE_SECOND * SECONDS_PER_DAY;
  const higher = (await placesWithin(laboratory, withinM)).filter(
    ({ heightM }) => heightM >= laboratory.heightM + LEAST_RISE_M,
  );
  const candidates = higher
    .map((place): HighPlace => {
      const gainNsPerDay = (geopotential(laboratory) - geopotential(place)) * NS_PER_C2 * SECONDS_PER_DAY;
      const sigmas = errorNs && (gainNsPerDay * stayS) / SECONDS_PER_DAY / errorNs;
      return {
        ...place,
        riseM: place.heightM - laboratory.heightM,
        gainNsPerDay,
        uncertaintyNsPerDay: Math.hypot(place.heightSigmaM, laboratory.heightSigmaM) * nsPerMetreDay,
        ...(sigmas && { sigmas, highEnough: sigmas >= TARGET_SIGMAS }),
      };
    })
    .sort((a, b) => b.heightM - a.heightM);
  const byDistance = (a: HighPlace, b: HighPlace): number => a.awayM - b.awayM;
  const enough = candidates.filter(({ highEnough }) => highEnough).sort(byDistance);
  const byRoad = distinct(
    [...enough, ...candidates].filter(({ kind, access }) => kind === 'town' || access === 'road'),
    BY_ROAD_SHOWN,
  );
  const nearest = distinct(enough, MOST_PLACES - HIGHEST_SHOWN, byRoad);
  const chosen = distinct(candidates, MOST_PLACES, nearest);
  const places = [
    ...chosen.filter(({ highEnough }) => highEnough).sort(byDistance),
    ...candidates.filter((place) => !place.highEnough && chosen.includes(place)),
  ];
  const neededRiseM = errorNs && (TARGET_SIGMAS * errorNs) / (NS_PER_METRE_SECOND * stayS);
  return { summary: summaryOf(query, places, neededRiseM), neededRiseM, places };
}
