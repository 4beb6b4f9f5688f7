export type DecimalMark = '.' | ',';

/** Full-width forms, typographic signs, odd spaces, NUL padding and terminal colours become plain text. */
export function tidyCell(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replaceAll('º', '°')
    .normalize('NFKC')
    .replace(/\p{Cc}\[[\d;]*m|[\0\ufeff\u200b]/gu, '')
    .replace(/[−–‒‐]/g, '-')
    .trim();
}

const GROUPED = {
  '.': /^[1-9]\d{0,2}(?:[,' ’]\d{3})+(?:\.\d*)?$/,
  ',': /^[1-9]\d{0,2}(?:[.' ’]\d{3})+(?:,\d*)?$/,
};
const UNGROUPED = /^(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[ed][+-]?\d+)?$/i;
const MAX_NUMBER_LENGTH = 60;

function unsignedNumber(text: string, mark: DecimalMark): number {
  const ungroup = (by: DecimalMark): number =>
    Number(text.replace(by === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.'));
  if (GROUPED[mark].test(text)) return ungroup(mark);
  if (UNGROUPED.test(text)) return Number(text.replace(',', '.').replace(/d/i, 'e'));
  const other = mark === '.' ? ',' : '.';
  return GROUPED[other].test(text) ? ungroup(other) : NaN;
}

/** A tidy cell as a number, or NaN. `mark` decides only what could be read in two ways, such as 1,234. */
export function numberOf(text: string, mark: DecimalMark = '.'): number {
  if (text.length > MAX_NUMBER_LENGTH) return NaN;
  const negative = /^(?:- ?(.+)|(.+)-|\((.+)\))$/.exec(text);
  const size = unsignedNumber(negative ? (negative[1] ?? negative[2] ?? negative[3]) : text.replace(/^\+/, ''), mark);
  return Number.isFinite(size) ? (negative ? -size : size) : NaN;
}

/** A number and the unit typed beside it, if any. */
export function splitAmount(text: string): { digits: string; unit: string } {
  const match = text.length > MAX_NUMBER_LENGTH || /\d$/.test(text) ? null : /^(.*[\d)]) ?([\p{L}°/]+)\.?$/u.exec(text);
  return match ? { digits: match[1], unit: match[2] } : { digits: text, unit: '' };
}

/** The decimal mark that a cell proves, if it proves one: 1,234 does not. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (/^-?\d+\.(\d\d?|\d{4,})$/.test(text)) return '.';
  const { digits } = splitAmount(text);
  if (!/[.,]/.test(digits)) return undefined;
  const [withPoint, withComma] = [numberOf(digits, '.'), numberOf(digits, ',')];
  if (withPoint !== withComma) return undefined;
  const marks = digits.replace(/[^.,]/g, '');
  const last = marks.at(-1) as DecimalMark;
  return marks.length > 1 && marks[0] === last ? (last === '.' ? ',' : '.') : last;
}

/** Whether a cell says that it has no value. */
export function isBlank(text: string): boolean {
  return /^(?:|-+|—|nan|nat|na|n\/a|#n\/a|<na>|null|none|\?)$/i.test(text);
}
