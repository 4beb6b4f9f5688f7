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
const DIFFERENCE = new RegExp(String.raw`(?<![a-z\d])(${NAME})( clock)?( ?[-−–] ?| minus )(${NAME})`, 'gi');
/** What follows a hyphen in one name: "ref-offset", "GPS-disciplined". */
const NO_CLOCK =
  /^(offset|time|diff|delta|error|phase|freq|reading|value|data|disc|lock|steer|based|corr|\d*(pps|[km]?hz|[mnpu]?s$))/i;
const UNIT_IN_BRACKETS = /\([mnpuµ]?s\)/g;

const rankOf = (name: string): number => RANKS.find(([pattern]) => pattern.test(name))?.[1] ?? 0;

/** Whether `first` minus `second` is a reference minus a clock. */
export const isReversed = (first: string, second: string): boolean =>
  rankOf(first) > 0 && rankOf(first) > rankOf(second);

const KEEP = { cure: { setting: 'negate', value: false, label: 'Keep the sign as written', flag: '--no-negate' } };

/** For a format that lays the sign down. */
export const switchedByFormat = (holds: string): Note =>
  assumption('log-sign', `The file holds ${holds}, so the sign is switched.`, KEEP);

/** The first difference of two clocks that a text names. In running text a bare hyphen mostly joins words. */
function differenceIn(text: string, running: boolean): { words: string; reversed: boolean } | undefined {
  const plain = text
    .slice(0, 300)
    .replace(UNIT_IN_BRACKETS, ' ')
    .replaceAll('_', ' ')
    .replace(/utc (\w)\b/gi, 'UTC($1)');
  for (const [words, first, , minus, second] of plain.replace(/\bH[- ]maser/gi, 'maser').matchAll(DIFFERENCE)) {
    const bothKnown = rankOf(first) !== 0 && rankOf(second) !== 0;
    if (NO_CLOCK.test(second) || (running && !bothKnown && !first.includes('(') && !/minus/i.test(minus))) continue;
    if (/^ref-clock$|^master-clock$/i.test(words) && running) continue;
    if (rankOf(first) !== rankOf(second)) return { words, reversed: isReversed(first, second) };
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
