// From a GNSS receiver's tracks to readings: of one station against the system's time, or of two in common view.

import { InputError } from '../../errors';
import { assumption, warning, type Note } from '../../notes';
import { median } from '../../numbers/statistics';
import { formatCount, formatNumber } from '../../units/format';
import type { ClockRecord, SkyTrack } from './record';

type Sky = NonNullable<ClockRecord['sky']>;
type Means = Pick<ClockRecord, 'timeS' | 'values' | 'notes'>;

/** The notes that say how tracks became readings. They are made again whenever the tracks change. */
const CODES = ['sky-signal', 'sky-strays'];
/** Robust standard deviations from the other satellites at the same time. */
const STRAY = 6;
const MAD_TO_SIGMA = 1.48;
/** The last digit of a track. */
const DIGIT_NS = 0.1;

export const withoutSkyNotes = (notes: readonly Note[]): Note[] => notes.filter(({ code }) => !CODES.includes(code));

function groupBy<K>(tracks: readonly SkyTrack[], keyOf: (track: SkyTrack) => K): Map<K, SkyTrack[]> {
  const groups = new Map<K, SkyTrack[]>();
  for (const track of tracks) {
    const group = groups.get(keyOf(track));
    if (group) group.push(track);
    else groups.set(keyOf(track), [track]);
  }
  return groups;
}

/** The signals, the best first: one that is free of the ionosphere unless it is scarce, and then the most tracked. */
export function signalsOf(tracks: readonly SkyTrack[]): string[] {
  const worth = ([signal, { length }]: [string, SkyTrack[]]): number => length * (/ L3/.test(signal) ? 2 : 1);
  return [...groupBy(tracks, ({ signal }) => signal)].sort((a, b) => worth(b) - worth(a)).map(([signal]) => signal);
}

/** The mean of the satellites at each time, on one signal: each has delays of its own, so they are never mixed. */
function meansOf({ tracks, signal: chosen }: Sky, describe: (signal: string, satellites: string) => string): Means {
  const signals = signalsOf(tracks);
  const signal = chosen ?? signals[0];
  const own = tracks.filter((track) => track.signal === signal);
  const epochs = [...groupBy(own, ({ timeS }) => timeS)].sort(([a], [b]) => a - b);
  const offsets = epochs.map(([, seen]) => seen.map(({ offsetNs }) => offsetNs));
  const middles = offsets.map(median);
  // One of an odd number is itself the median, and says nothing of the scatter.
  const misses = offsets.flatMap((seen, at) =>
    seen
      .map((offsetNs) => Math.abs(offsetNs - middles[at]))
      .sort((a, b) => a - b)
      .slice(seen.length % 2),
  );
  const limitNs = STRAY * Math.max(DIGIT_NS, MAD_TO_SIGMA * median(misses));
  const kept = offsets.map((seen, at) =>
    seen.length < 3 ? seen : seen.filter((offsetNs) => Math.abs(offsetNs - middles[at]) <= limitNs),
  );
  const used = kept.reduce((sum, seen) => sum + seen.length, 0);
  const others = signals.filter((other) => other !== signal).join(', ');
  const text = describe(signal, `${formatNumber(used / Math.max(1, epochs.length), 1)} satellites`);
  const strays = `Left out as far from the other satellites: ${formatCount(own.length - used, 'track')}.`;
  return {
    timeS: Float64Array.from(epochs, ([timeS]) => timeS),
    values: Float64Array.from(kept, (seen, at) =>
      seen.length > 0 ? seen.reduce((sum, offsetNs) => sum + offsetNs) / seen.length : middles[at],
    ),
    notes: [
      others
        ? assumption('sky-signal', `${text} There are also ${others}.`, { cure: { setting: 'column' } })
        : assumption('sky-signal', text),
      ...(used < own.length ? [(used < 0.95 * own.length ? warning : assumption)('sky-strays', strays)] : []),
    ],
  };
}

export function allInView(sky: Sky): Means {
  return meansOf(
    sky,
    (signal, satellites) =>
      `Each reading is the station's clock minus the system's time on ${signal}, a mean of ${satellites} on average.`,
  );
}

/** One station less another, on the satellites that both tracked at once: a satellite's clock drops out. */
export function commonView(first: Sky, second: Sky): Means & { sky: Sky } {
  const keyOf = ({ timeS, satellite, signal }: SkyTrack): string => `${timeS} ${satellite} ${signal}`;
  const others = new Map(second.tracks.map((track) => [keyOf(track), track.offsetNs]));
  const tracks = first.tracks.flatMap((track) => {
    const otherNs = others.get(keyOf(track));
    return otherNs === undefined ? [] : { ...track, offsetNs: track.offsetNs - otherNs };
  });
  const sky = { tracks, signal: first.signal };
  if (!tracks.some(({ signal }) => signal === (first.signal ?? signal))) {
    const [own, other] = [first, second].map((each) => signalsOf(each.tracks).join(', '));
    throw new InputError(
      `the two stations never tracked one satellite at one time on ${first.signal ?? 'one signal'}. The first has ${own} and the second ${other}. Check the days and the signals.`,
    );
  }
  const describe = (signal: string, satellites: string): string =>
    `The stations are compared in common view on ${signal}, satellite by satellite: ${satellites} at a time on average.`;
  return { ...meansOf(sky, describe), sky };
}
