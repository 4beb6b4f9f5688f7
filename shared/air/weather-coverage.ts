import { pressureOfAltitudePa } from '../earth/atmosphere';
import { wrapLongitude } from '../earth/ellipsoid';
import { assumption, warning, type Note } from '../notes';
import { interpolate, stepAt } from '../numbers/columns';
import { formatUtcMinute } from '../time/utc';
import { formatDuration, formatLatLon, formatQuantity } from '../units/format';
import type { AirColumns, AirPoint, Period } from './air';
import { pointAt } from './rise';
import type { Anomaly, Shortfall } from './weather-anomaly';
import type { WeatherGrid } from './weather-grid';

const SAMPLES_PER_PART = 200;
/** With less trust than this, the climate's doubt starts to show beside the file's. */
const COVERED = 0.98;
/** A climb and a descent below the file's levels take about this share of a flight, and need no warning. */
const HARMLESS_SHARE = 0.15;

interface Sample {
  at: AirPoint;
  durationS: number;
}

/** Evenly in time. Positions between fixes are taken as linear, which serves to tell inside from outside. */
export function samplesOf(part: AirColumns, within?: Period): Sample[] {
  const { timeS, latDeg, lonDeg, heightM } = part;
  const fromS = Math.max(timeS[0], within?.fromS ?? -Infinity);
  const toS = Math.min(timeS[timeS.length - 1], within?.toS ?? Infinity);
  const durationS = (toS - fromS) / SAMPLES_PER_PART;
  if (!(durationS > 0)) return [];
  return Array.from({ length: SAMPLES_PER_PART }, (_, sample) => {
    const atS = fromS + (sample + 0.5) * durationS;
    const step = stepAt(timeS, atS);
    const from = pointAt(part, step);
    const eastDeg =
      (wrapLongitude(lonDeg[step + 1] - from.lonDeg) * (atS - from.timeS)) / (timeS[step + 1] - from.timeS);
    const at = {
      timeS: atS,
      latDeg: interpolate(timeS, latDeg, atS),
      lonDeg: wrapLongitude(from.lonDeg + eastDeg),
      heightM: interpolate(timeS, heightM, atS),
    };
    return { at, durationS };
  });
}

const spanOf = (nodes: Float64Array, format: (node: number) => string): string =>
  [...new Set([nodes[0], nodes[nodes.length - 1]].map(format))].join(' to ');

function describeShortfall(shortfall: Shortfall, { axes }: WeatherGrid, first: AirPoint): string {
  switch (shortfall) {
    case 'time':
      return `It has no time near ${formatUtcMinute(first.timeS)}, and holds ${spanOf(axes.timeS.nodes, formatUtcMinute)}.`;
    case 'area':
      return `The trip is outside its area, first at ${formatLatLon(first, 1)}.`;
    case 'levels': {
      const levels = spanOf(axes.heightM.nodes, (node) => `${Math.round(pressureOfAltitudePa(node) / 100)} hPa`);
      return `It has no level near ${formatQuantity(Math.round(first.heightM / 100) * 100, 'height')}, and holds ${levels}.`;
    }
    case 'values':
      return `Its values are missing or impossible, first at ${formatLatLon(first, 1)}.`;
  }
}

/** Says for how long, where and why a trip is outside a weather file. Nothing, if it is within. */
export function coverageNotes(grid: WeatherGrid, samples: readonly (Sample & Anomaly)[]): Note[] {
  const outside = samples.filter(({ trust }) => trust < COVERED);
  if (outside.length === 0) return [];
  const [outsideS, wholeS] = [outside, samples].map((some) => some.reduce((sum, { durationS }) => sum + durationS, 0));
  const worstOf = ({ trustBy }: Anomaly): Shortfall =>
    (Object.keys(trustBy) as Shortfall[]).reduce((a, b) => (trustBy[b] < trustBy[a] ? b : a));
  const firsts = new Map<Shortfall, AirPoint>();
  for (const sample of outside) if (!firsts.has(worstOf(sample))) firsts.set(worstOf(sample), sample.at);
  const share = outside.length === samples.length ? 'the trip' : `${formatDuration(outsideS)} of the trip`;
  const text = [
    `${grid.name} does not cover ${share}, so the climate stands in there, with its wider doubt.`,
    ...[...firsts].map(([shortfall, first]) => describeShortfall(shortfall, grid, first)),
  ].join(' ');
  return [(outsideS > HARMLESS_SHARE * wholeS ? warning : assumption)('weather-not-covering', text)];
}
