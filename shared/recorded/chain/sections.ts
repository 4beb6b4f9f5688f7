import type { Section } from '../../trip/path';
import { fixAt, Stretch, timeRangeOf, type Track } from '../../trip/track';
import { formatLatLon } from '../../units/format';
import { runsOf } from '../fixes/fixes';
import type { Leg } from '../legs/clean-leg';
import type { Stop } from './stops';

/** Of more stops than this, only the longest get a section. */
const MOST_STOPS = 100;

function stopsOf(track: Track, planned: Stop[]): Section[] {
  const { timeS, stretch } = track;
  if (!stretch.includes(Stretch.Stop)) return [];
  return runsOf(timeS.length - 1, (i) => stretch[i] === Stretch.Stop)
    .sort((a, b) => timeS[b[1] + 1] - timeS[b[0]] - (timeS[a[1] + 1] - timeS[a[0]]))
    .slice(0, MOST_STOPS)
    .map(([first, last]) => {
      const [fromS, toS] = [timeS[first], timeS[last + 1]];
      const airport = planned.find(({ groundSpan }) => groundSpan.fromS < toS && groundSpan.toS > fromS)?.where.airport;
      return { name: `Stop at ${airport?.code ?? formatLatLon(fixAt(track, first))}`, kind: 'stop', fromS, toS };
    });
}

/** Cuts a trip at its stops, and where one file takes over from another. A leg with stops in it is numbered in parts. */
export function sectionsOf(track: Track, legs: Leg[], planned: Stop[]): Section[] {
  const trip = timeRangeOf(track);
  const stops = stopsOf(track, planned);
  // A leg takes over at the end of the stop before it, if there is one, and so includes its own unrecorded climb.
  const takeovers = legs.map((leg, k) => {
    if (k === 0) return -Infinity;
    const [afterS, startS] = [timeRangeOf(legs[k - 1].track).toS, leg.track.timeS[0]];
    return stops.find((stop) => stop.toS > afterS && stop.fromS < startS)?.toS ?? startS;
  });
  const cuts = [trip.fromS, trip.toS, ...takeovers, ...stops.flatMap(({ fromS, toS }) => [fromS, toS])];
  const times = [...new Set(cuts)].filter((timeS) => timeS >= trip.fromS && timeS <= trip.toS).sort((a, b) => a - b);
  const sections = times.slice(1).map((toS, k): Section => {
    const fromS = times[k];
    const { name } = legs[takeovers.findLastIndex((timeS) => timeS <= fromS)].recording;
    return { ...(stops.find((stop) => stop.fromS <= fromS && stop.toS >= toS) ?? { name, kind: 'leg' }), fromS, toS };
  });
  return sections.map((section) => {
    const namesakes = sections.filter(({ name, kind }) => kind === 'leg' && name === section.name);
    return namesakes.length > 1 ? { ...section, name: `${section.name} (${namesakes.indexOf(section) + 1})` } : section;
  });
}
