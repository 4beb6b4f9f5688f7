import { tidyCell } from './numbers';

/** Each unit's usual symbol, and its other spellings in headers and cells. */
const UNIT_SPELLINGS = {
  m: 'mt,meter,meters,metre,metres,metros,mètres,masl,mamsl',
  km: 'kilometer,kilometers,kilometre,kilometres',
  cm: '',
  mm: '',
  ft: 'feet,foot,pies,pés,pieds,fuß,fuss',
  kft: '',
  'm/s': 'm/sec,mps,ms-1,m s-1,m s^-1,meters/second,metres/second,meters per second,metres per second',
  'km/h': 'km/hr,kmh,kph,kmph',
  kt: 'kts,kn,knot,knots,knoten,nós,nudos,nœuds',
  mph: '',
  'cm/s': '',
  'mm/s': '',
  deg: '°,degs,degree,degrees',
  rad: 'radian,radians',
  d: 'day,days',
  h: 'hr,hrs,hour,hours',
  min: 'mins,minute,minutes',
  s: 'sec,secs,second,seconds',
  ms: 'msec,millis,millisec,millisecond,milliseconds',
  us: 'µs,μs,usec,micros,microsec,microsecond,microseconds',
  ns: 'nsec,nanos,nanosec,nanosecond,nanoseconds',
  ps: 'psec,picosec,picosecond,picoseconds',
  Hz: '',
  hPa: 'mbar,mb',
  Pa: '',
};
const SYMBOLS = new Map(
  Object.entries(UNIT_SPELLINGS).flatMap(([symbol, others]) =>
    [symbol.toLowerCase(), ...others.split(',')].map((spelling) => [spelling, symbol]),
  ),
);

/** The usual symbol of a unit, if the text is one. */
export function unitOf(text: string): string | undefined {
  const spelling = text.trim().toLowerCase();
  return spelling ? SYMBOLS.get(spelling) : undefined;
}

export interface Column {
  /** From 0. */
  index: number;
  /** As written; "column 3" if the table names none. */
  label: string;
  /** The label's letters and digits in lower case: "altitudeft" for "Altitude (ft)". Empty if there is no label. */
  key: string;
  /** The same without the unit and anything in brackets: "altitude". */
  name: string;
  /** What stands in brackets or in a row of units, in lower case: "ft msl", "utc". */
  note: string;
  /** From the label, a row of units or the cells, as a symbol of `unitOf`. */
  unit?: string;
}

/** All but letters and digits. Unicode's own classes would take longer to compile than a flight takes to read. */
const NOT_WORD = /[^a-zA-Z\d\u00b5\u00c0-\u1fff\u3040-\ud7ff]+/g;

export const keyOf = (text: string): string => text.toLowerCase().replace(NOT_WORD, '');

const BRACKETS = /[([{]([^)\]}]*)[)\]}]/g;
const SPEED_ENDING = /[ _,/](m[_ /]s|km[_ /]h)$/i;

/** A header cell, with the cell of a row of units that belongs to it, as a column. */
export function columnOf(index: number, header: string, unitCell = ''): Column {
  const label = tidyCell(header.slice(0, 200))
    .replace(/^[#%]+\s*/, '')
    .replace(/\s*[\r\n]\s*/g, ' ');
  const notes = [...[...label.matchAll(BRACKETS)].map(([, inner]) => inner), unitCell.replace(/[#()[\]]/g, '')];
  const note = notes.join(' ').trim().toLowerCase();
  const bare = label.replace(BRACKETS, ' ').trim();
  const ending = SPEED_ENDING.exec(bare);
  const words = bare
    .slice(0, ending?.index)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .split(NOT_WORD)
    .filter(Boolean);
  // The h of "ell_h" is a height, and no hour.
  const at =
    ending || /^(ell|ortho)[a-z]*[\W_]?h$/i.test(bare)
      ? -1
      : words.findLastIndex((word, place) => place > 0 && unitOf(word));
  const inName = ending ? unitOf(ending[1].replace(/[_ ]/, '/')) : at > 0 ? unitOf(words.splice(at, 1)[0]) : undefined;
  if (at > 1 && words.length === at && words[at - 1].toLowerCase() === 'in') words.pop();
  const unit = [...notes, ...note.split(/[\s,_]+/)].map(unitOf).find(Boolean) ?? inName;
  return { index, label: label || `column ${index + 1}`, key: keyOf(label), name: keyOf(words.join('')), note, unit };
}
