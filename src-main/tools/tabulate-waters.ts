// Makes the map's lakes and rivers from Natural Earth at 1:10 million, as Debian's package libmagics++-data has it:
//
//     npx tsx src-main/tools/tabulate-waters.ts /usr/share/magics/10m

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { geoArea } from 'd3-geo';
import { WATER_DETAILS, type PackedWaters } from '../../shared/map/waters';
import { readShapefile, type Line } from './shapefile';

/** Douglas and Peucker's simplification. */
function simplified(line: Line, toleranceDeg: number): Line {
  const [[x, y], [endX, endY]] = [line[0], line[line.length - 1]];
  const length = Math.hypot(endX - x, endY - y);
  const asides = line.map(([atX, atY]) =>
    length > 0 ? Math.abs((atX - x) * (endY - y) - (atY - y) * (endX - x)) / length : Math.hypot(atX - x, atY - y),
  );
  const furthest = asides.reduce((best, aside, index) => (aside > asides[best] ? index : best), 0);
  if (asides[furthest] <= toleranceDeg) return [line[0], line[line.length - 1]];
  const [before, after] = [line.slice(0, furthest + 1), line.slice(furthest)];
  return [...simplified(before, toleranceDeg), ...simplified(after, toleranceDeg).slice(1)];
}

/** A line on the lattice of a level of detail, in whole steps. */
function snapped(line: Line, stepDeg: number): Line {
  return simplified(line, stepDeg)
    .map(([x, y]): Line[0] => [Math.round(x / stepDeg), Math.round(y / stepDeg)])
    .filter(([x, y], i, all) => i === 0 || x !== all[i - 1][0] || y !== all[i - 1][1]);
}

const differences = (line: Line): number[] =>
  line.flatMap(([x, y], i) => (i === 0 ? [x, y] : [x - line[i - 1][0], y - line[i - 1][1]]));

/** In steps squared. It is positive for a ring that runs clockwise, as a shore does and an island's does not. */
const areaOf = (ring: Line): number =>
  ring.slice(1).reduce((sum, [x, y], i) => sum + ((x - ring[i][0]) * (y + ring[i][1])) / 2, 0);
const LEAST_AREA = 8;

/** A lake's rings that are large enough to show. Rounding can turn a thin one inside out, and it would flood the globe. */
function lakeOf(rings: Line[], stepDeg: number): Line[] {
  const kept = rings
    .map((ring) => ({ ring: snapped(ring, stepDeg), sense: Math.sign(areaOf(ring)) }))
    .filter(({ ring, sense }) => sense * areaOf(ring) >= LEAST_AREA)
    .map(({ ring }) => ring);
  const coordinates = kept.map((ring) => ring.map(([x, y]) => [x * stepDeg, y * stepDeg]));
  return kept.some((ring) => areaOf(ring) > 0) && geoArea({ type: 'Polygon', coordinates }) < 1 ? kept : [];
}

// Magics keeps the lakes in one file with the ocean.
const lakes = readShapefile(join(process.argv[2], 'ne_10m_ocean')).filter(({ fields }) => fields.featurec_2);
const rivers = readShapefile(join(process.argv[2], 'ne_10m_rivers_lake_centerlines'));

WATER_DETAILS.forEach(({ stepDeg, lakeRank, riverRank }, level) => {
  const packed: PackedWaters = {
    lakes: lakes
      .filter(({ fields }) => Number(fields.scaleran_2) <= lakeRank)
      .map(({ parts }) => lakeOf(parts, stepDeg).map(differences))
      .filter((rings) => rings.length > 0),
    rivers: rivers
      .filter(({ fields }) => Number(fields.scalerank) <= riverRank)
      .flatMap(({ fields, parts }) =>
        parts
          .map((part) => snapped(part, stepDeg))
          .filter((line) => line.length > 1)
          .map((line) => [Number(fields.scalerank), ...differences(line)]),
      ),
  };
  writeFileSync(`shared/map/waters/waters-${level}.table.json`, `${JSON.stringify(packed)}\n`);
  console.log(`Level ${level}: ${packed.lakes.length} lakes and ${packed.rivers.length} stretches of river`);
});
