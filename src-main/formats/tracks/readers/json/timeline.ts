import { InputError } from '../../../../../shared/errors';
import { assumption, type Note } from '../../../../../shared/notes';
import { formatCount } from '../../../../../shared/units/format';
import { SECONDS_PER_DAY } from '../../../../../shared/units/quantities';
import type { ByteSource } from '../../../input/byte-source';
import { Skips } from '../../../input/skips';
import type { Datum } from '../../datums';
import { isPosition, type FileTrack } from '../../file-track';
import { parseJson } from './json-values';
import { placesIn, signalsIn, type Point, type Signal } from './timeline-points';

/** A fix from a mobile mast can be off by more than this, and then says less than its neighbours do. */
const WORST_ACCURACY_M = 1000;
const [MEASURED, PLACES] = ['Measured fixes', 'Visits and journeys'];

const WHY =
  "Google does not say what a timeline's heights are above. Android's are above the ellipsoid, and an iPhone's above sea level.";
const ANDROID: Datum = { kind: 'ellipsoid', otherKind: { kind: 'msl', likelihood: 0.05, why: WHY } };
const IPHONE: Datum = { kind: 'msl', otherKind: { kind: 'ellipsoid', likelihood: 0.2, why: WHY } };

const isSound = ({ timeS, latDeg, lonDeg }: Point): boolean => !Number.isNaN(timeS) && isPosition(latDeg, lonDeg);

/** In order of time, and each moment once: the parts of a timeline overlap. */
function inOrder<T extends Point & { device?: string }>(points: T[]): T[] {
  return points
    .sort((a, b) => a.timeS - b.timeS)
    .filter(
      ({ timeS, device }, row) => row === 0 || timeS > points[row - 1].timeS || device !== points[row - 1].device,
    );
}

function soundSignals(all: Signal[], notes: Note[]): Signal[] {
  const skips = new Skips('record');
  for (const signal of all) if (!isSound(signal)) skips.add('skipped for lack of a time or a position');
  notes.push(...skips.notes());
  const sound = all.filter(isSound);
  const close = sound.filter(({ accuracyM }) => !(accuracyM > WORST_ACCURACY_M));
  if (close.length === sound.length || close.length < 2) return inOrder(sound);
  const count = formatCount(sound.length - close.length, 'fix', 'fixes');
  notes.push(
    assumption('rough-fixes', `Left out: ${count} that the phone knew to no better than ${WORST_ACCURACY_M} m.`),
  );
  return inOrder(close);
}

/**
 * Google's location history. A phone keeps its measured fixes, which have heights, for a month only. Where its visits
 * and journeys reach further, they are a second track to choose.
 */
export function readTimeline(source: ByteSource): FileTrack {
  const [file] = parseJson(source);
  const notes: Note[] = [];
  const signals = soundSignals(signalsIn(file), notes);
  const places = inOrder(placesIn(file).filter(isSound));
  const [fromS, toS] = [signals.at(0)?.timeS ?? Infinity, signals.at(-1)?.timeS ?? -Infinity];
  const reachFurther = places.some(({ timeS }) => timeS < fromS - SECONDS_PER_DAY || timeS > toS + SECONDS_PER_DAY);
  const rows: (Point & Partial<Signal>)[] = reachFurther || signals.length < 2 ? [...signals, ...places] : signals;
  if (rows.length === 0)
    throw new InputError(`${source.name} is a Google timeline with no positions. Export it again.`);

  const tracks = new Map<string, number>();
  const track = Float64Array.from(rows, ({ device }) => {
    const name = device === undefined ? PLACES : device || MEASURED;
    return tracks.get(name) ?? tracks.set(name, tracks.size).size - 1;
  });
  const column = (key: keyof Point | 'heightM' | 'heightSigmaM'): Float64Array =>
    Float64Array.from(rows, (row) => row[key] ?? NaN);
  const datum = 2 * signals.filter(({ fromIphone }) => fromIphone).length > signals.length ? IPHONE : ANDROID;
  return {
    format: 'Google Timeline',
    timeS: column('timeS'),
    dated: true,
    receiverDates: false,
    latDeg: column('latDeg'),
    lonDeg: column('lonDeg'),
    heights: [{ label: "the phone's altitude", unit: 'm', ...datum, values: column('heightM') }],
    heightSigma: { label: 'the vertical accuracy', unit: 'm', values: column('heightSigmaM') },
    names: tracks.size > 1 ? [...tracks.keys()] : [],
    track: tracks.size > 1 ? track : undefined,
    notes,
  };
}
