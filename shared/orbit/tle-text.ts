import { SECONDS_PER_DAY } from '../units/quantities';
import { InputError } from '../errors';

/** A two-line element set. Its elements are SGP4's mean ones, in the units that the format uses. */
export interface ElementSet {
  /** From the name line, or else the catalogue number. */
  name: string;
  catalogueNumber: string;
  /** The set alone, name line included. */
  text: string;
  epochUnixS: number;
  dragTerm: number;
  inclinationDeg: number;
  ascendingNodeDeg: number;
  eccentricity: number;
  argumentOfPerigeeDeg: number;
  meanAnomalyDeg: number;
  revolutionsPerDay: number;
}

// Fields are found by their shape and not by their column, since web pages and mail squeeze runs of spaces.
const ANGLE = String.raw`(\d{1,3}\.\d{4})`;
const LINE_1 =
  /^1 (\w{1,5}?)[UCS]? (?:\S+ ){0,3}?(\d\d) ?(\d{1,3}\.\d{8}) ?[-+0]?\.\d{8} ?[-+]?\d{5}[-+ ]\d ?([-+]?)(\d{5})([-+ ]\d) [\d ]+$/;
const LINE_2 = new RegExp(String.raw`^2 (\w{1,5}) ${ANGLE} ${ANGLE} (\d{7}) ${ANGLE} ${ANGLE} (\d{1,2}\.\d{8})[\d ]+$`);
const DATA_LINE = /^[12] \w{1,6} .*\d\.\d/;

interface Line {
  number: number;
  raw: string;
  squeezed: string;
}

/** The last digit is the sum of the others, each minus sign counting 1, modulo 10. */
function checksumHolds(line: string): boolean {
  const sum = [...line.slice(0, -1)].reduce((total, mark) => total + (mark === '-' ? 1 : Number(mark) || 0), 0);
  return String(sum % 10) === line.at(-1);
}

function fieldsOf(line: Line, shape: RegExp, which: number, source: string): string[] {
  const fields = shape.exec(line.squeezed);
  if (fields && checksumHolds(line.squeezed)) return fields.slice(1);
  const fault = fields ? 'its checksum is wrong, so a digit was changed or lost' : `this is not line ${which} of a TLE`;
  throw new InputError(`${source}, line ${line.number}: ${fault}. Copy the element set again, whole.`);
}

function parseSet(title: Line | undefined, first: Line, second: Line | undefined, source: string): ElementSet {
  const [catalogueNumber, year, day, dragSign, dragDigits, dragPower] = fieldsOf(first, LINE_1, 1, source);
  if (!second) throw new InputError(`${source} ends after line 1 of a TLE. Copy both lines.`);
  const [sameNumber, ...numbers] = fieldsOf(second, LINE_2, 2, source);
  if (sameNumber.padStart(5, '0') !== catalogueNumber.padStart(5, '0')) {
    throw new InputError(`${source}, line ${second.number}: the two lines are of different satellites. Copy one set.`);
  }
  const [inclinationDeg, ascendingNodeDeg, eccentricity, argumentOfPerigeeDeg, meanAnomalyDeg, revolutionsPerDay] =
    numbers.map(Number);
  // Two-digit years run from 1957 to 2056.
  const newYearUnixS = Date.UTC(Number(year) + (Number(year) < 57 ? 2000 : 1900), 0) / 1000;
  return {
    name: title?.squeezed.replace(/^0 /, '') ?? `Satellite ${catalogueNumber}`,
    catalogueNumber,
    text: [title, first, second].flatMap((line) => line?.raw ?? []).join('\n'),
    epochUnixS: newYearUnixS + (Number(day) - 1) * SECONDS_PER_DAY,
    dragTerm: Number(`${dragSign}0.${dragDigits}e${dragPower.trim()}`),
    inclinationDeg,
    ascendingNodeDeg,
    eccentricity: eccentricity / 1e7,
    argumentOfPerigeeDeg,
    meanAnomalyDeg,
    revolutionsPerDay,
  };
}

/** Every element set in a text. `source` names the text in messages. */
function parseSets(text: string, source: string): ElementSet[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((raw, index) => ({
      number: index + 1,
      raw: raw.trim(),
      squeezed: raw.trim().replace(/\s+/g, ' ').replace(/[−–]/g, '-'),
    }))
    .filter(({ raw }) => raw !== '' && !raw.startsWith('#'));
  const sets: ElementSet[] = [];
  let title: Line | undefined;
  for (let index = 0; index < lines.length; index++) {
    if (DATA_LINE.test(lines[index].squeezed)) {
      sets.push(parseSet(title, lines[index], lines[++index], source));
      title = undefined;
    } else title = lines[index];
  }
  return sets;
}

/** The one element set of a text, or the one whose catalogue number or name (or a part of it) is `wanted`. */
export function readTle(text: string, source: string, wanted?: string): ElementSet {
  const sets = parseSets(text, source);
  if (sets.length === 0) {
    throw new InputError(`${source} holds no TLE. It needs two lines of 69 characters that start with 1 and 2.`);
  }
  const key = wanted?.trim().toLowerCase() ?? '';
  const exact = sets.filter(({ name, catalogueNumber }) =>
    [name.toLowerCase(), catalogueNumber.toLowerCase().replace(/^0+/, '')].includes(key.replace(/^0+/, '')),
  );
  const found = exact.length > 0 ? exact : sets.filter(({ name }) => name.toLowerCase().includes(key));
  if (found.length === 1) return found[0];
  const listed = found.length > 0 ? found : sets;
  const names = listed.slice(0, 5).map(({ name, catalogueNumber }) => `${catalogueNumber} ${name}`);
  const fault = found.length > 0 ? `${found.length} element sets` : `no satellite "${wanted}"`;
  const some = `${names.join('; ')}${listed.length > 5 ? '; …' : ''}`;
  throw new InputError(`${source} holds ${fault}: ${some}. Keep one, or name it.`, { cure: { setting: 'satellite' } });
}
