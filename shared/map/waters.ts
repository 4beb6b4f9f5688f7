// The bundled lakes and rivers, from Natural Earth.

/** Three levels of detail. Natural Earth ranks lakes and rivers from 0, the greatest, and a level holds those up to a rank. */
export const WATER_DETAILS = [
  { fromZoom: -Infinity, stepDeg: 0.1, lakeRank: 0, riverRank: -1 },
  { fromZoom: 3, stepDeg: 0.02, lakeRank: 5, riverRank: 6 },
  { fromZoom: 5.5, stepDeg: 0.002, lakeRank: Infinity, riverRank: Infinity },
];

/** A line is its longitudes and latitudes by turns, in steps, each counted from the one before. */
export interface PackedWaters {
  /** Each is a list of rings. */
  lakes: number[][][];
  /** Each line comes after its rank. */
  rivers: number[][];
}

export interface Waters {
  lakes: { type: 'Polygon'; coordinates: number[][][] }[];
  rivers: { type: 'LineString'; coordinates: number[][]; rank: number }[];
}

export const detailAt = (zoom: number): number => WATER_DETAILS.findLastIndex(({ fromZoom }) => zoom >= fromZoom);

/** How wide a river is drawn. It is 0 while the river is too small for the zoom. */
export function riverWidthPx(rank: number, zoom: number): number {
  const standing = 2 * zoom - 2.5 - rank;
  return standing < 0 ? 0 : Math.min(1.6, 0.6 + 0.1 * standing);
}

export async function loadWaters(level: number): Promise<Waters> {
  const { lakes, rivers }: PackedWaters = (await import(`./waters/waters-${level}.table.json`)).default;
  const { stepDeg } = WATER_DETAILS[level];
  function unpack(steps: number[]): number[][] {
    const line: number[][] = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      line.push([(x += steps[i]) * stepDeg, (y += steps[i + 1]) * stepDeg]);
    }
    return line;
  }
  return {
    lakes: lakes.map((rings) => ({ type: 'Polygon', coordinates: rings.map(unpack) })),
    rivers: rivers.map((line) => ({ type: 'LineString', coordinates: unpack(line.slice(1)), rank: line[0] })),
  };
}
