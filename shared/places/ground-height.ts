import type { LatLon, Place } from '../earth/ellipsoid';
import { LOCAL_REACH_M, localSigmaM, REGIONAL_REACH_M, regionalSigmaM } from '../ground/error-model';
import { loadGrid, type Grid } from '../ground/grid';
import type { MeasuredHeight, Terrain } from '../ground/terrain';
import { dot, whitener } from '../numbers/cholesky';
import { boxAround, roughDistanceM } from './box';
import { gazetteerIn } from './gazetteer';
import type { Height } from './named-place';
import { placesIn } from './nearby';

/** The share of the local variance that is left at a town itself, whose position and height are not exact. */
const TOWN_SHARE = 0.02;
const NEAREST_TOWNS = 8;
/** The nearest towns are looked for in ever wider circles. */
const SEARCH_RADII_M = [25_000, 200_000];
/** With a town this near, what the grid takes for sea may be an island or a polder. */
const OFFSHORE_M = 15_000;
/** Tides, and a deck above the water. */
const SEA_SIGMA_M = 5;

/** A position on a listed summit is as likely as not to be meant for it, and 1/e as likely at this distance. */
const SUMMIT_REACH_M = 1500;

async function nearestTowns(point: LatLon): Promise<(Place & { awayM: number })[]> {
  let towns: (Place & { awayM: number })[] = [];
  for (const radiusM of SEARCH_RADII_M) {
    towns = (await gazetteerIn(boxAround(point, radiusM)))
      .filter(({ kind }) => kind === 'town')
      .map((town) => ({ ...town, awayM: roughDistanceM(point, town) }))
      .filter(({ awayM }) => awayM <= radiusM);
    if (towns.length >= NEAREST_TOWNS) break;
  }
  return towns.sort((a, b) => a.awayM - b.awayM).slice(0, NEAREST_TOWNS);
}

/** The variance among the grid's errors at the towns. It shows hills that the grid lacks altogether. */
function scatterM2(errorsM: number[], awaysM: number[]): number {
  const weights = awaysM.map((awayM) => Math.exp(-awayM / REGIONAL_REACH_M));
  const total = weights.reduce((a, b) => a + b, 0);
  const meanM = dot(weights, errorsM) / total;
  return (
    dot(
      weights,
      errorsM.map((errorM) => (errorM - meanM) ** 2),
    ) /
    (total + 1)
  );
}

/** The grid's height, corrected by its errors at the towns: simple kriging. */
function krige(point: LatLon, grid: Grid, towns: (Place & { awayM: number })[]): MeasuredHeight {
  const { heightM, lowestM, highestM } = grid.at(point);
  const errorsM = towns.map((town) => town.heightM - grid.heightM(town.latDeg, town.lonDeg));
  const awaysM = towns.map(({ awayM }) => awayM);
  const localM2 = localSigmaM(highestM - lowestM) ** 2 + scatterM2(errorsM, awaysM);
  const regionalM2 = regionalSigmaM(highestM - lowestM) ** 2;
  const covarianceM2 = (apartM: number): number =>
    (1 - TOWN_SHARE) * localM2 * Math.exp(-apartM / LOCAL_REACH_M) + regionalM2 * Math.exp(-apartM / REGIONAL_REACH_M);
  const whiten = whitener(towns.length, (row, column) =>
    row === column ? localM2 + regionalM2 : covarianceM2(roughDistanceM(towns[row], towns[column])),
  );
  const shared = whiten(awaysM.map(covarianceM2));
  return {
    heightM: heightM + dot(shared, whiten(errorsM)),
    sigmaM: Math.sqrt(localM2 + regionalM2 - dot(shared, shared)),
  };
}

const twoDigits = (sigmaM: number): number => Number(sigmaM.toPrecision(2));

export async function terrainHeight(point: LatLon, terrain?: Terrain): Promise<Height | undefined> {
  const own = await terrain?.(point);
  return (
    own && { heightM: Number(own.heightM.toFixed(1)), heightSigmaM: twoDigits(own.sigmaM), heightSource: 'terrain' }
  );
}

/** The height from the grid and the towns. The stations and our own list have no part in it, and so can test it. */
export async function gridHeight(point: LatLon): Promise<Height> {
  const towns = await nearestTowns(point);
  const latitudesDeg = [point, ...towns].map(({ latDeg }) => latDeg);
  const grid = await loadGrid(Math.min(...latitudesDeg), Math.max(...latitudesDeg));
  const { lowestM, highestM } = grid.at(point);
  if (lowestM === 0 && highestM === 0 && !towns.some(({ awayM }) => awayM < OFFSHORE_M)) {
    return { heightM: 0, heightSigmaM: SEA_SIGMA_M, heightSource: 'sea' };
  }
  const { heightM, sigmaM } = krige(point, grid, towns);
  // Nothing is put below sea level unless the grid or a town lies there.
  const floorM = Math.min(0, lowestM, ...towns.map((town) => town.heightM));
  return { heightM: Math.round(Math.max(floorM, heightM)) || 0, heightSigmaM: twoDigits(sigmaM), heightSource: 'grid' };
}

/** The grid knows no summits, which is where clocks are taken. Near a listed one the height is drawn toward it. */
async function towardSummit(point: LatLon, height: Height): Promise<Height> {
  const [summit] = (await placesIn(boxAround(point, 4 * SUMMIT_REACH_M)))
    .filter(({ kind }) => kind === 'station' || kind === 'high place')
    .sort((a, b) => roughDistanceM(point, a) - roughDistanceM(point, b));
  if (!summit) return height;
  const chance = 0.5 * Math.exp(-roughDistanceM(point, summit) / SUMMIT_REACH_M);
  const riseM = summit.heightM - height.heightM;
  // The mean and the spread of the two answers together.
  const sigmaM = Math.sqrt((1 - chance) * (height.heightSigmaM ** 2 + chance * riseM ** 2));
  return {
    heightM: Math.round(height.heightM + chance * riseM),
    heightSigmaM: twoDigits(sigmaM),
    heightSource: 'grid',
  };
}

/** The best height at hand for a bare position: from the user's elevation files, or else from what is bundled. */
export async function groundHeight(point: LatLon, terrain?: Terrain): Promise<Height> {
  return (await terrainHeight(point, terrain)) ?? towardSummit(point, await gridHeight(point));
}
