import table from './common-term.table.json';

/** Enough to follow the monthly term of 1.6 µs between entries five days apart. */
const POINTS = 10;

/** TDB − TT at the Earth's centre, which is −Δt̃_s of Eq. (12), read from its table by Lagrange's formula. */
export function commonTermNs(ttDays: number): number {
  const place = (ttDays - table.firstDays) / table.stepDays;
  const first = Math.floor(place) - POINTS / 2 + 1;
  let sum = 0;
  for (let i = first; i < first + POINTS; i++) {
    let weight = 1;
    for (let j = first; j < first + POINTS; j++) if (j !== i) weight *= (place - j) / (i - j);
    sum += weight * table.valuesNs[i];
  }
  return sum;
}
