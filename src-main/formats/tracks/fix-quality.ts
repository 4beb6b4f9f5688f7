// What a file says about each of its fixes: that there was none, that it has no height, or that it was not measured.

import { assumption, warning, type Note } from '../../../shared/notes';
import { formatCount } from '../../../shared/units/format';
import type { Column } from '../table/labels';
import { pickRows, rowsWhere, type FileTrack } from './file-track';

/** What the numbers in a column of marks mean. In a column of `words` they mean nothing that is known. */
type Scale = 'dimensions' | 'quality' | 'valid' | 'projected' | 'satellites' | 'words';

const SCALES: [RegExp, Scale][] = [
  [/^(gps|gnss)?fix(type|mode|status)?$|^(gps|gnss)(status|mode)$/, 'dimensions'],
  [/^(fix|gps|gnss)qual(ity)?(indicator)?$/, 'quality'],
  [/^(is|has|gps|gnss|fix|position)*(valid|validity|fixok|lock|hasfix)$/, 'valid'],
  [/^(is)?(estimated|projected|predicted|extrapolated|interpolated)$/, 'projected'],
  [/^(n|num|no|gps)?(of)?(sats?|svs?|satellites)(used|inuse|count)?$/, 'satellites'],
  [
    /^(status|quality|mode|source|provider|(sol|solution|pos|position)(stat|status|type|source)|reportingfacility|updatetype)$/,
    'words',
  ],
];

export const scaleOfMarks = ({ name }: Column): Scale | undefined => SCALES.find(([names]) => names.test(name))?.[1];

/** Verdicts are negative, so that they can stand in one column with a file's own codes. */
const [SOUND, NO_HEIGHT, NO_FIX, PROJECTED] = [-1, -2, -3, -4];

const WORDS: [RegExp, number][] = [
  [
    /^(no.?(fix|soln?|solution|lock|gps|signal)|invalid|not.?valid|void|lost|insufficient.obs|no.convergence|cold.start)$/i,
    NO_FIX,
  ],
  [/^(estimated|projected|predicted|extrapolated|propagated|dead.?reckon\w*)\b|^dr$/i, PROJECTED],
  [/^(2.?d(.?fix)?|fix.?2d|network|cell|wifi)$/i, NO_HEIGHT],
];

/** What a word in a column of marks says of its fix. */
export function verdictOf(text: string, scale: Scale, name = ''): number {
  // FlightAware marks a position as projected, or as a virtual event, by a letter. NMEA's V is "void".
  if (name === 'updatetype') return /^T?[PV]$/i.test(text) ? PROJECTED : SOUND;
  if (scale === 'projected') return /^(t|true|y|yes)$/i.test(text) ? PROJECTED : SOUND;
  if (scale !== 'words' && /^(f|false|n|no|none|v)$/i.test(text)) return NO_FIX;
  if (name.endsWith('status') && text === 'V') return NO_FIX;
  return WORDS.find(([words]) => words.test(text))?.[1] ?? SOUND;
}

/** A column of marks: the file's own numbers, and `verdictOf` its words. */
export interface Marks {
  /** As messages call it. */
  label: string;
  scale: Scale;
  values: Float64Array;
}

/** What a column's number says of a row. A scale is known by the whole column, since "fix" may be a flag or a count. */
function judgeOf({ scale, values }: Marks, { latDeg, lonDeg }: FileTrack): (value: number, row: number) => number {
  if (scale === 'words') return () => SOUND;
  if (scale === 'projected') return (value) => (value === 1 ? PROJECTED : SOUND);
  if (scale === 'satellites') {
    // Many loggers write 0 for "not known", so it counts only where the position stands still too.
    const counts = values.some((value) => value >= 4);
    const stale = (row: number): boolean => latDeg[row] === latDeg[row - 1] && lonDeg[row] === lonDeg[row - 1];
    return (value, row) => (counts && value < 3 && stale(row) ? NO_FIX : counts && value === 3 ? NO_HEIGHT : SOUND);
  }
  if (scale === 'dimensions' && values.includes(3))
    return (value) => (value < 2 ? NO_FIX : value === 2 ? NO_HEIGHT : SOUND);
  return (value) => (value === 0 ? NO_FIX : scale === 'quality' && value === 6 ? PROJECTED : SOUND);
}

/** A receiver takes a while to start and loses the sky now and then. More than this share of a log is worth a warning. */
const USUAL_SHARE = 0.1;

/** The track without the fixes that its marks disown, and without the GNSS heights of those that had none. */
export function withSoundFixes(track: FileTrack, columns: readonly Marks[]): FileTrack {
  const count = track.latDeg.length;
  const notes: Note[] = [];
  let verdicts: Int8Array | undefined;
  for (const marks of columns) {
    const { label, values } = marks;
    const judge = judgeOf(marks, track);
    const own = new Int8Array(count);
    for (let row = 0; row < count; row++) own[row] = values[row] < 0 ? values[row] : judge(values[row], row);
    if (!own.some((verdict) => verdict < SOUND)) continue;
    if (own.filter((verdict) => verdict > NO_FIX).length < 2) {
      notes.push(warning('no-valid-fix', `By ${label}, no position was measured. They were used all the same.`));
      continue;
    }
    // A log that never has a height by this column would lose them all: its heights come from elsewhere.
    if (!own.includes(SOUND)) own.forEach((verdict, row) => verdict === NO_HEIGHT && (own[row] = SOUND));
    const known = (verdicts ??= new Int8Array(count).fill(SOUND));
    const say = (verdict: number, code: string, what: string): void => {
      const found = rowsWhere(count, (row) => own[row] === verdict && known[row] > Math.max(verdict, NO_FIX)).length;
      const note = found > USUAL_SHARE * count ? warning : assumption;
      if (found > 0) notes.push(note(code, `${formatCount(found, 'fix', 'fixes')} ${what}, by ${label}.`));
    };
    say(NO_FIX, 'no-fix', 'left out: the receiver had no position');
    say(PROJECTED, 'projected-fixes', 'left out as projected and not measured');
    say(NO_HEIGHT, 'no-height-fix', 'used without a height: the receiver had none');
    for (let row = 0; row < count; row++) known[row] = Math.min(known[row], own[row]);
  }
  const noted = { ...track, notes: [...track.notes, ...notes] };
  if (!verdicts) return noted;
  const heights = track.heights.map((column) =>
    column.kind === 'pressure'
      ? column
      : { ...column, values: column.values.map((value, row) => (verdicts[row] === NO_HEIGHT ? NaN : value)) },
  );
  return pickRows(
    { ...noted, heights },
    rowsWhere(count, (row) => verdicts[row] > NO_FIX),
  );
}
