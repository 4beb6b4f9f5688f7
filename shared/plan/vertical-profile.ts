import type { TimeRange } from '../trip/track';

/** One leg of a journey through the air. */
export interface Cruise extends TimeRange {
  altitudeM: number;
}

export interface ProfilePoint {
  timeS: number;
  heightM: number;
}

/** Height as a straight line in time, through a point. */
interface Line extends ProfilePoint {
  slopeMS: number;
}

const heightOn = (line: Line, timeS: number): number => line.heightM + line.slopeMS * (timeS - line.timeS);

function crossings(lines: readonly Line[], { fromS, toS }: TimeRange): number[] {
  const timesS = lines.flatMap((a, index) =>
    lines.slice(index + 1).map((b) => fromS + (heightOn(b, fromS) - heightOn(a, fromS)) / (a.slopeMS - b.slopeMS)),
  );
  return timesS.filter((timeS) => timeS > fromS && timeS < toS).sort((a, b) => a - b);
}

/**
 * The corners of the height profile from take-off to landing, for each leg, both its ends included. The craft flies as
 * high as it can without passing a leg's altitude or its own rates, so a short hop turns down before reaching cruise.
 * It exceeds the rates only where it could not otherwise get from one field's height to the other's.
 */
export function verticalProfile(
  cruises: readonly Cruise[],
  takeOffM: number,
  landingM: number,
  rates: { upMS: number; downMS: number },
): ProfilePoint[][] {
  const takeOff = { timeS: cruises[0].fromS, heightM: takeOffM };
  const landing = { timeS: cruises[cruises.length - 1].toS, heightM: landingM };
  const neededMS = (landingM - takeOffM) / (landing.timeS - takeOff.timeS);
  const [up, down] = [Math.max(rates.upMS, neededMS), Math.min(-rates.downMS, neededMS)];
  const floors = [
    { ...takeOff, slopeMS: down },
    { ...landing, slopeMS: up },
  ];
  const lower = (a: Line, b: Line): Line => (heightOn(b, takeOff.timeS) < heightOn(a, takeOff.timeS) ? b : a);
  // For each leg, the lowest climb from the take-off or an earlier leg, and the lowest descent to a later one or the landing.
  const climbs = [{ ...takeOff, slopeMS: up }];
  for (const [index, { toS, altitudeM }] of cruises.slice(0, -1).entries())
    climbs.push(lower(climbs[index], { timeS: toS, heightM: altitudeM, slopeMS: up }));
  const descents = [{ ...landing, slopeMS: down }];
  for (const [index, { fromS, altitudeM }] of cruises.slice(1).reverse().entries())
    descents.push(lower(descents[index], { timeS: fromS, heightM: altitudeM, slopeMS: down }));
  descents.reverse();

  return cruises.map((cruise, index) => {
    const ceilings = [{ timeS: cruise.fromS, heightM: cruise.altitudeM, slopeMS: 0 }, climbs[index], descents[index]];
    return [cruise.fromS, ...crossings([...ceilings, ...floors], cruise), cruise.toS].map((timeS) => {
      const ceilingM = Math.min(...ceilings.map((line) => heightOn(line, timeS)));
      return { timeS, heightM: Math.max(ceilingM, ...floors.map((line) => heightOn(line, timeS))) };
    });
  });
}
