import { tidyCell } from './numbers';

/** Each unit's usual symbol, and its spellings in headers and cells. */
const UNIT_SPELLINGS: Record<string, RegExp> = {
  m: /^(m|mt|meters?|metres?|metros|mètres|masl|mamsl)$/,
  km: /^(km|kilomet(er|re)s?)$/,
  cm: /^cm$/,
  mm: /^mm$/,
  ft: /^(ft|feet|foot|pies|pés|pieds|fu(ß|ss))$/,
  kft: /^kft$/,
  'm/s': /^(m\/s(ec)?|mps|m ?s\^?-1|met(er|re)s?( per |\/)sec(ond)?)$/,
  'km/h': /^(km\/hr?|kmh|kph|kmph)$/,
  kt: /^(kts?|kn|knots?|knoten|nós|nudos|nœuds)$/,
  mph: /^mph$/,
  deg: /^(°|degs?|degrees?)$/,
  rad: /^rad(ians?)?$/,
  d: /^(d|days?)$/,
  h: /^(h|hrs?|hours?)$/,
  min: /^(min|mins|minutes?)$/,
  s: /^(s|secs?|seconds?)$/,
  ms: /^(ms|msec|millis(ec(ond)?s?)?)$/,
  us: /^([uµμ]s|usec|micros(ec(ond)?s?)?)$/,
  ns: /^(ns|nsec|nanos(ec(ond)?s?)?)$/,
  ps: /^(ps|psec|picosec(ond)?s?)$/,
  Hz: /^hz$/,
  hPa: /^(hpa|mbar|mb)$/,
  Pa: /^pa$/,
};

/** The usual symbol of a unit, if the text is one. */
export function unitOf(text: string): string | undefined {
  const spelling = text.trim().toLowerCase();
  return Object.keys(UNIT_SPELLINGS).find((symbol) => UNIT_SPELLINGS[symbol].test(spelling));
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

export const keyOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const BRACKETS = /[([{]([^)\]}]*)[)\]}]/g;
const SPEED_ENDING = /[ _,/](m[_ /]s|km[_ /]h)$/i;

/** A header cell, with the cell of a row of units that belongs to it, as a column. */
export function columnOf(index: number, header: string, unitCell = ''): Column {
  const label = tidyCell(header.slice(0, 200)).replace(/^[#%]+\s*/, '');
  const notes = [...[...label.matchAll(BRACKETS)].map(([, inner]) => inner), unitCell.replace(/[#()[\]]/g, '')];
  const note = notes.join(' ').trim().toLowerCase();
  const bare = label.replace(BRACKETS, ' ').trim();
  const ending = SPEED_ENDING.exec(bare);
  const words = bare
    .slice(0, ending?.index)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  const at = ending ? -1 : words.findLastIndex((word, place) => place > 0 && unitOf(word));
  const inName = ending ? unitOf(ending[1].replace(/[_ ]/, '/')) : at > 0 ? unitOf(words.splice(at, 1)[0]) : undefined;
  if (at > 1 && words.length === at && words[at - 1].toLowerCase() === 'in') words.pop();
  const unit = [...notes, ...note.split(/[\s,_]+/)].map(unitOf).find(Boolean) ?? inName;
  return { index, label: label || `column ${index + 1}`, key: keyOf(label), name: keyOf(words.join('')), note, unit };
}
