// CGGTTS, versions 01, 02 and 2E: a header, and a line for each track of a satellite on a signal. REFSYS (REFGPS in
// version 01) is the station's clock minus the system's time at the middle of the track, in 0.1 ns, with the header's
// delays already taken off. A line ends in the sum of its other characters, modulo 256.

import type { SkyTrack } from '../../../../shared/clocks/readings/record';
import { usualValue } from '../../../../shared/clocks/readings/sample';
import { allInView, signalsOf } from '../../../../shared/clocks/readings/sky';
import { InputError } from '../../../../shared/errors';
import { assumption, warning, type Note } from '../../../../shared/notes';
import type { LogOptions } from '../../../../shared/project/clock-logs';
import { formatCount } from '../../../../shared/units/format';
import type { TextContent } from '../../content/content';
import type { ByteSource } from '../../input/byte-source';
import { secondOfHhmmss } from '../../table/time-formats';
import { LineReadings, timeOfMjd } from '../line-readings';
import { choose, sampleOfLines, type OpenLog } from '../open-log';

const SYSTEMS: Record<string, string> = { G: 'GPS', R: 'GLONASS', E: 'Galileo', C: 'BeiDou', J: 'QZSS', I: 'NavIC' };
const TRACK = /^\s*[A-Z]? ?\d{1,3}\s+\w\w\s+\d{5}\s/;
const READINGS = /^REF(SYS|GPS)$/i;
const NS_PER_DIGIT = 0.1;
/** A field that is missing or has overflowed is filled with nines or stars. */
const NO_VALUE = /^[-+]?9{9,}$|\*/;
/** The middle of a track that is shorter than this share of the usual length is at another time than the others'. */
const FULL_LENGTH = 0.95;
/** Version 02 numbers the GLONASS satellites from here. */
const FIRST_GLONASS = 101;

interface Track extends SkyTrack {
  lengthS: number;
  /** Whether its checksum holds. */
  sound: boolean;
}

/** The first satellite number of version 01 stands in column 3 or 2, and the spaces before it count. */
function checksumHolds(text: string): boolean {
  let sum = 32 * Math.max(0, 3 - text.search(/\s/));
  for (let at = 0; at < text.length - 2; at++) sum += text.charCodeAt(at);
  return sum % 256 === parseInt(text.slice(-2), 16);
}

function satelliteOf(written: string): string {
  const [, letter, digits] = /^([A-Z]?)(\d+)$/.exec(written) ?? [];
  const glonass = !letter && Number(digits) >= FIRST_GLONASS;
  return `${letter || (glonass ? 'R' : 'G')}${String(Number(digits) % 100).padStart(2, '0')}`;
}

function readTracks(source: ByteSource): { tracks: Track[]; header: [string, string][]; notes: Note[] } {
  const lines = new LineReadings(source);
  const tracks: Track[] = [];
  const header: [string, string][] = [];
  let names: string[] = [];
  let missing = 0;
  lines.forEach((written) => {
    // A page or a mail may have made the spaces unbreakable.
    const text = written.replace(/\xc2?\xa0/g, ' ');
    if (/^(SAT|PRN)\s+CL\s/.test(text))
      names = text
        .replace(/REFGPS/, 'REFSYS')
        .replace(/(?<=\sCK)\s.*/, '')
        .split(/\s+/);
    else if (!TRACK.test(text)) {
      const [, key, value] = /^([A-Z][A-Z ]{0,12}?) *= *(.*)/.exec(text) ?? [];
      if (key) header.push([key, value.replace(/\s+/g, ' ')]);
      else if (names.length > 0 && /^[A-Z]? ?\d/.test(text)) lines.skip();
    } else {
      const cells = text.replace(/^([A-Z]) /, '$10').split(/\s+/);
      const cell = (name: string): string => cells[names.indexOf(name)] ?? '';
      const timeS = timeOfMjd(Number(cell('MJD'))) + secondOfHhmmss(Number(cell('STTIME')));
      if (NO_VALUE.test(cell('REFSYS'))) return void missing++;
      const lengthS = Number(cell('TRKL'));
      if (
        cells.length < names.length ||
        !/^[-+]?\d{1,11}$/.test(cell('REFSYS')) ||
        Number.isNaN(timeS) ||
        !(lengthS < 1e4)
      )
        return lines.skip();
      const satellite = satelliteOf(cells[0]);
      // What follows the checksum is a comment.
      const summed = new RegExp(String.raw`^(?:\S+\s+){${names.length - 1}}\S+`).exec(text)?.[0] ?? text;
      tracks.push({
        timeS,
        satellite,
        signal: `${SYSTEMS[satellite[0]] ?? satellite[0]} ${cell('FRC') || 'L1C'}`,
        offsetNs: Number(cell('REFSYS')) * NS_PER_DIGIT,
        lengthS,
        sound: checksumHolds(summed) || checksumHolds(text),
      });
    }
  });
  if (names.length === 0)
    throw new InputError(`${source.name} is a CGGTTS file without its line of headings, SAT CL MJD….`);
  return { tracks, header, notes: [...lines.skips.notes(), ...leftOut('without a value', missing)] };
}

function leftOut(why: string, count: number): Note[] {
  return count > 0 ? [assumption('tracks-left-out', `Left out ${why}: ${formatCount(count, 'track')}.`)] : [];
}

/** The tracks that can be trusted, each at the time of its middle. */
function usable(all: readonly Track[]): { tracks: SkyTrack[]; notes: Note[] } {
  const failed = all.filter(({ sound }) => !sound).length;
  // An editor that changes the spacing breaks every sum, and no number.
  const respaced = failed > all.length / 2;
  const sound = respaced ? all : all.filter((track) => track.sound);
  const usualS = usualValue(sound.length, (at) => sound[at].lengthS);
  const full = sound.filter(({ lengthS }) => lengthS >= FULL_LENGTH * usualS);
  const checksums = respaced
    ? 'Most lines fail their checksums, so the file was edited, and a damaged line would not show.'
    : `Left out for a wrong checksum: ${formatCount(failed, 'track')}.`;
  return {
    tracks: full.map(({ timeS, satellite, signal, offsetNs }) => ({
      timeS: timeS + usualS / 2,
      satellite,
      signal,
      offsetNs,
    })),
    notes: [
      ...(failed > 0 ? [warning('checksum', checksums)] : []),
      ...leftOut('as short', sound.length - full.length),
    ],
  };
}

/** The signal that the user means by "GPS L1C" or "L1C". */
function signalOf(name: string, signals: readonly string[], wanted?: string): string | undefined {
  if (wanted === undefined || READINGS.test(wanted)) return undefined;
  const byCode = signals.filter((signal) => signal.toUpperCase().endsWith(` ${wanted.toUpperCase()}`));
  return byCode.length === 1 ? byCode[0] : choose(name, 'signal', signals, wanted);
}

export function openCggtts(content: TextContent, options: LogOptions): OpenLog {
  const { name } = content.source;
  const read = readTracks(content.source);
  const { tracks, notes } = usable(read.tracks);
  const signals = signalsOf(tracks);
  const fields = (key: RegExp): string[] => [
    ...new Set(read.header.filter(([each]) => key.test(each)).map((field) => field.join(' ').replace(/ CAL_ID.*/, ''))),
  ];
  return {
    sample: sampleOfLines(content, TRACK, signals),
    read() {
      if (tracks.length === 0)
        throw new InputError(`${name} is a CGGTTS file with no track that can be read. Is it whole?`);
      const sky = { tracks, signal: signalOf(name, signals, options.column) };
      const means = allInView(sky);
      return {
        ...means,
        name,
        format: 'CGGTTS',
        kind: 'phase',
        dated: true,
        sky,
        wrap: null,
        setup: fields(/^REF$|DLY$/).join(', '),
        notes: [...means.notes, ...read.notes, ...notes],
      };
    },
  };
}
