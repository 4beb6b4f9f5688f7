import { warning } from '../../../../shared/notes';
import type { TrackChoice } from '../../../../shared/api/import-calls';
import { ALL_TRACKS } from '../../../../shared/project/read-choices';
import { formatUtc } from '../../../../shared/time/utc';
import { formatCount, formatDuration } from '../../../../shared/units/format';
import { listed, quoted, Unsettled } from '../../input/unsettled';
import { pickRows, rowsWhere, type FileTrack } from '../file-track';

interface Span {
  index: number;
  count: number;
  fromS: number;
  toS: number;
}

/** A file's tracks, earliest first. One with a single fix is no choice, unless all are so. */
function spansOf({ names, track, timeS, latDeg }: FileTrack): Span[] {
  const spans = (track ? names : ['']).map((_, index) => ({ index, count: 0, fromS: Infinity, toS: -Infinity }));
  for (let row = 0; row < latDeg.length; row++) {
    const span = spans[track ? track[row] : 0];
    const atS = timeS ? timeS[row] : 0;
    span.count++;
    if (atS < span.fromS) span.fromS = atS;
    if (atS > span.toS) span.toS = atS;
  }
  const least = spans.some(({ count }) => count > 1) ? 2 : 1;
  return spans.filter(({ count }) => count >= least).sort((a, b) => a.fromS - b.fromS);
}

/** The tracks of a file. The choice of all is among them if they follow one another in time. */
export class Choices {
  readonly list: TrackChoice[];
  private readonly spans: Span[];

  constructor(
    private readonly file: string,
    private readonly fileTrack: FileTrack,
  ) {
    const spans = (this.spans = spansOf(fileTrack));
    const names = spans.map(({ index }) => fileTrack.names[index] ?? '');
    const describe = (id: string, name: string, { count, fromS, toS }: Omit<Span, 'index'>): TrackChoice => ({
      id,
      name,
      fixes: count,
      ...(fileTrack.timeS && { durationS: toS - fromS }),
      ...(fileTrack.timeS && fileTrack.dated && { startUtc: formatUtc(fromS, 0) }),
    });
    // A name that is a number could be taken for a place in the list, so then the names serve as ids.
    const byName = names.some((name) => /^\d+$/.test(name)) && new Set(names).size === names.length;
    this.list = spans.map((span, place) => describe(byName ? names[place] : String(place + 1), names[place], span));
    if (spans.length > 1 && spans.every((span, place) => place === 0 || span.fromS >= spans[place - 1].toS)) {
      const whole = {
        count: spans.reduce((sum, { count }) => sum + count, 0),
        fromS: spans[0].fromS,
        toS: spans[spans.length - 1].toS,
      };
      this.list.push(describe(ALL_TRACKS, '', whole));
    }
  }

  private ask(problem: string): Unsettled {
    const items = this.list
      .filter(({ id }) => id !== ALL_TRACKS)
      .map(({ id, name, fixes, startUtc, durationS }) => {
        const facts = [startUtc, durationS === undefined ? formatCount(fixes, 'point') : formatDuration(durationS)];
        return `${id === name ? '' : `${id}. `}${name && `${name} `}(${facts.filter(Boolean).join(', ')})`;
      });
    const all = this.list.length > this.spans.length ? `, or join them with --track ${ALL_TRACKS}` : '';
    return new Unsettled('track', problem, `Choose one with --track and its name or number${all}: ${listed(items)}.`);
  }

  /** The choice that the user means by an id, a name, or a word of a name. */
  private find(wanted: string): TrackChoice {
    const text = wanted.trim().toLowerCase();
    const tests = [
      ({ id }: TrackChoice) => id.toLowerCase() === text,
      ({ name }: TrackChoice) => name.toLowerCase() === text,
      ({ name }: TrackChoice) => name.toLowerCase().split(/[ /]/).includes(text),
    ];
    const matches = tests.map((test) => this.list.filter(test)).find(({ length }) => length > 0) ?? [];
    if (matches.length === 1) return matches[0];
    if (text === ALL_TRACKS) throw this.ask(`The tracks of ${this.file} overlap in time, so they cannot be joined.`);
    throw this.ask(
      `${this.file} has ${matches.length === 0 ? 'no track' : 'several tracks'} called ${quoted(wanted)}.`,
    );
  }

  /** The fixes of the wanted track, and its name. A file with one track gives that, whatever is wanted. */
  pick(wanted?: string): { name: string; fileTrack: FileTrack } {
    const { fileTrack, spans, list } = this;
    const { track } = fileTrack;
    if (!track || spans.length === 0) return { name: fileTrack.names[0] ?? '', fileTrack };
    if (spans.length > 1 && wanted === undefined) {
      throw this.ask(`${this.file} holds ${spans.length} ${fileTrack.timeS ? 'tracks' : 'routes'}.`);
    }
    const choice = spans.length > 1 && wanted !== undefined ? this.find(wanted) : list[0];
    const chosen = choice.id === ALL_TRACKS ? spans : [spans[list.indexOf(choice)]];
    const places = new Map(chosen.map(({ index }, place) => [index, place]));
    const rows = rowsWhere(track.length, (row) => places.has(track[row]));
    if (chosen.length > 1) rows.sort((a, b) => (places.get(track[a]) ?? 0) - (places.get(track[b]) ?? 0) || a - b);
    const strays = track.length - spans.reduce((sum, { count }) => sum + count, 0);
    const note =
      strays > 0 && spans.length === 1
        ? [warning('lone-fixes', `${formatCount(strays, 'lone fix', 'lone fixes')} under another name left out.`)]
        : [];
    return { name: choice.name, fileTrack: { ...pickRows(fileTrack, rows), notes: [...fileTrack.notes, ...note] } };
  }
}
