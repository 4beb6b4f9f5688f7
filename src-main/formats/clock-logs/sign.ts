// Which way round a difference of two clocks is written. A record holds the clock under test minus its reference.

import { assumption, warning, type Note } from '../../../shared/notes';
import { quoted } from '../input/unsettled';

/** Names from the surest reference down. Any other name stands between a maser and a clock under test. */
const RANKS: [RegExp, number][] = [
  [/^(master|ref|home|house|stationary|fixed)/i, 5],
  [/^(utcr?|tai|tt(\(.*\))?)$/i, 4],
  [/^(utc\()?(gps|gnss|gst|gal(ileo)?|glo(nass)?)t?\)?$/i, 3],
  [/^(utc|ta)(\(.*\)|\w+)$/i, 2],
  [/maser|^a?hm\d*$/i, 1],
  [/^(clock|clk|portable|travel|flying|mobile|dut|cs|rb|ca?esium|rubidium|csac|ocxo|osc)/i, -1],
];
const NAME = String.raw`\d{0,6}[a-z][a-z\d]*(?:\([\w ]{1,12}\))?`;
const DIFFERENCE = new RegExp(String.raw`(?<![a-z\d])(${NAME})( clock)?( ?[-−–] ?| minus | less )(${NAME})`, 'gi');
/** What follows a hyphen in one name: "ref-offset", "GPS-disciplined". */
const NO_CLOCK =
  /^(offset|time|diff|delta|error|phase|freq|reading|value|data|disc|lock|steer|based|corr|\d*(pps|[km]?hz|[mnpu]?s$))/i;
const JOINS = /^(minus|less|vs|versus|to|against|wrt|and)$/i;
const UNIT_IN_BRACKETS = /\([mnpuµ]?s\)/g;

const rankOf = (name: string): number => RANKS.find(([pattern]) => pattern.test(name))?.[1] ?? 0;

/** Whether `first` minus `second` is a reference minus a clock. */
export const isReversed = (first: string, second: string): boolean =>
  rankOf(first) > 0 && rankOf(first) > rankOf(second);

const KEEP = { cure: { setting: 'negate', value: false, label: 'Keep the sign as written', flag: '--no-negate' } };

/** For a format that lays the sign down. */
export const switchedByFormat = (holds: string): Note =>
  assumption('log-sign', `The file holds ${holds}, so the sign is switched.`, KEEP);

/** Without units, and with one spelling of a dash, a maser and UTC(k). */
function plainly(text: string): string {
  const isLaboratory = (word: string): boolean => rankOf(word) === 0 && !NO_CLOCK.test(word) && !JOINS.test(word);
  return text
    .slice(0, 300)
    .replace(UNIT_IN_BRACKETS, ' ')
    .replace(/[_\s]+/g, ' ')
    .replace(/[‐‑‒—]/g, '–')
    .replace(/\butc (?:\((\w{1,5})\)|([a-z]{1,5})\b)/gi, (all, inside?: string, word?: string) =>
      inside || (word && isLaboratory(word)) ? `UTC(${inside ?? word})` : all,
    )
    .replace(/\bH[- ]maser/gi, 'maser');
}

/** The first difference of two clocks that a text names. In running text a bare hyphen mostly joins words. */
function differenceIn(text: string, running: boolean): { words: string; reversed: boolean } | undefined {
  for (const [words, first, , minus, second] of plainly(text).matchAll(DIFFERENCE)) {
    const bothKnown = rankOf(first) !== 0 && rankOf(second) !== 0;
    if (NO_CLOCK.test(second) || (running && !bothKnown && !first.includes('(') && !/minus/i.test(minus))) continue;
    if (/^ref-clock$|^master-clock$/i.test(words) && running) continue;
    if (rankOf(first) === rankOf(second)) continue;
    // "Lab − portable" is a difference, but "PTB-CS2" may be one name.
    return { words, reversed: isReversed(first, second) || (rankOf(second) < 0 && minus !== '-') };
  }
  return undefined;
}

/**
 * What a heading, or else a remark, says of the sign. It is a warning, since some name a difference after the times of
 * the two pulses, which has the other sign than that of the two clocks' readings.
 */
export function reversedByWords(label: string, remarks: readonly string[]): Note | undefined {
  const found = differenceIn(label, false) ?? remarks.map((line) => differenceIn(line, true)).find(Boolean);
  if (!found?.reversed) return undefined;
  const text = `${quoted(found.words)} reads as master minus portable, so the sign is switched. Check that a clock that is ahead now shows as positive.`;
  return warning('log-sign', text, {
    ...KEEP,
    alternatives: [{ setting: 'negate', value: true, label: 'That is right' }],
  });
}

/** Whether a heading names a reference before the clock. "Master clock" and "GPS clock" are each one name. */
function leadsWithReference(label: string): boolean {
  const plain = plainly(label);
  if (/^[A-Z]{2,5}-([Cc]lock|[Pp]ortable|DUT)/.test(plain) && !/^(GPS|GNSS|REF)-[Cc]/.test(plain)) return true;
  const names = plain.match(new RegExp(NAME, 'gi')) ?? [];
  const reference = names.findIndex((name) => rankOf(name) !== 0);
  if (reference < 0 || rankOf(names[reference]) < 0) return false;
  const isPartOfName = (name: string, at: number): boolean =>
    at === 0 && /^(cl|cs|rb|ca?es|rub|o[cs])/i.test(name) && !names[reference].includes('(');
  return names.slice(reference + 1).some((name, at) => rankOf(name) < 0 && !isPartOfName(name, at));
}

/** For a heading that names the two clocks in the wrong order, and does not say that one is taken from the other. */
export function openSignNotes(label: string): Note[] {
  if (!leadsWithReference(label)) return [];
  const text = `${quoted(label)} names the reference first, but is taken as written, for portable minus master. Check that a clock that is ahead shows as positive.`;
  return [
    warning('log-sign', text, {
      cure: { setting: 'negate', value: true, label: 'Switch the sign', flag: '--negate' },
      alternatives: [{ setting: 'negate', value: false, label: 'That is right' }],
    }),
  ];
}
