import type { Stop } from '../../shared/network/stops';
import type { Visit } from '../../shared/project/network';
import { formatUtc, parseUtc } from '../../shared/time/utc';

/** The stops during which no visit falls, whatever the user has made of its name and its time. */
function unvisited(stops: readonly Stop[], visits: readonly Visit[]): Stop[] {
  const times = visits.map(({ utc }) => parseUtc(utc));
  return stops.filter(({ fromS, toS }) => !times.some((timeS) => timeS >= fromS && timeS <= toS));
}

/** A visit at the next stop that has none. After that, another clock at the last stop, under a name of its own. */
export function nextVisit(stops: readonly Stop[], visits: readonly Visit[]): Pick<Visit, 'site' | 'utc'> {
  const [free] = unvisited(stops, visits);
  if (free) return free;
  const { site, toS } = stops[stops.length - 1];
  let number = visits.length + 1;
  while (visits.some((visit) => visit.site.name === `Member ${number}`)) number++;
  const latestS = Math.max(...visits.map(({ utc }) => parseUtc(utc)).filter((timeS) => timeS <= toS));
  return { site: { ...site, name: `Member ${number}` }, utc: formatUtc((latestS + toS) / 2, 0) };
}
