import { offsetAt } from '../clocks/readings/offset-at';
import { spanOf, type ClockRecord } from '../clocks/readings/record';
import { asRefusal, InputError } from '../errors';
import { assumption, notesAt, warning, type Note } from '../notes';
import type { Reading, Visit } from '../project/network';
import { formatUtc, parseUtc } from '../time/utc';
import { overlapS, type TimeRange } from '../trip/track';

export interface ReadVisit extends Visit {
  /** Member minus master over their own link, at the time of the visit. */
  link?: Reading;
}

type Opened = ClockRecord | InputError | undefined;

/** The visit's time if the log holds it; else the middle of the log's part within the trip. */
function timeIn(record: ClockRecord, visitS: number, trip: TimeRange): number {
  const span = spanOf(record);
  if (!record.dated || (visitS >= span.fromS && visitS <= span.toS) || overlapS(span, trip) === 0) return visitS;
  return Math.round((Math.max(span.fromS, trip.fromS) + Math.min(span.toS, trip.toS)) / 2);
}

/** A visit with what its logs read at its time. A log that cannot be read there leaves a warning and no figure. */
export function readVisit(
  visit: Visit,
  logs: Record<'reading' | 'link', Opened>,
  trip: TimeRange,
): { visit: ReadVisit; notes: Note[] } {
  const notes: Note[] = [];
  const say = (note: Note): number =>
    notes.push({ code: note.code, level: note.level, text: `${visit.site.name}: ${note.text}` });
  const askedS = parseUtc(visit.utc);
  const timeS = logs.reading && !(logs.reading instanceof InputError) ? timeIn(logs.reading, askedS, trip) : askedS;
  if (timeS !== askedS) {
    say(
      assumption(
        'visit-time-from-log',
        `The log does not hold ${visit.utc}, so it is read in its middle, at ${formatUtc(timeS, 0)}.`,
      ),
    );
  }
  const read = (record: ClockRecord | InputError): Reading | undefined => {
    try {
      if (record instanceof InputError) throw record;
      if (!record.dated) throw new InputError(`${record.name} has no dates. Give the time of its first reading.`);
      notesAt('warning', record.notes).forEach(say);
      return offsetAt(record, timeS);
    } catch (error) {
      say(warning('visit-log-unread', asRefusal(error).problem));
      return undefined;
    }
  };
  const [reading, link] = [logs.reading ? read(logs.reading) : visit.reading, logs.link && read(logs.link)];
  return { visit: { ...visit, utc: timeS === askedS ? visit.utc : formatUtc(timeS, 0), reading, link }, notes };
}
