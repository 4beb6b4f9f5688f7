import { PHASE_UNITS, type LogKind, type PhaseUnit } from '../../../shared/project/clock-choices';
import { parseUtc } from '../../../shared/time/utc';
import { DURATION_UNITS } from '../../../shared/units/quantities';
import { unitOf } from '../table/labels';

/** What the lines above a log's readings say of them. */
export interface Remarks {
  /** Only where they say what the readings are. */
  kind?: LogKind;
  mentionsFrequency: boolean;
  unit?: PhaseUnit;
  /** The readings are said to be in hertz. */
  hertz: boolean;
  intervalS?: number;
  startS?: number;
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)?(?:e[+-]?\d+)?)`;
const TIME_UNIT = String.raw`(ms|s|secs?|seconds?|min|minutes?|h|hours?|d|days?)\b`;
const INTERVAL = String.raw`(?:(?<!time )interval|tau_?0?|τ0?|gate(?: time)?|sampl\w+ (?:period|time)|spacing)`;
const INTERVAL_PATTERNS = [
  String.raw`${INTERVAL}\s*(?:[:=]|of|is)?\s*${NUMBER}\s*${TIME_UNIT}`,
  String.raw`${NUMBER}\s*${TIME_UNIT}\s+(?:gate|interval|spacing|apart)`,
  String.raw`${INTERVAL}\s*(?:[([]s[)\]])?\s*[:=]\s*${NUMBER}\s*(?:$|[,;])`,
].map((pattern) => new RegExp(pattern, 'im'));
const RATE = new RegExp(
  String.raw`(?:sampl\w+|data|update|output)[ _](?:rate|freq\w*)\s*(?:[:=]|of|is)?\s*${NUMBER}\s*(?:Hz|S/s|sps)\b`,
  'i',
);
const UNIT = /(?:\bunits?\b\W*(?:is |are |of )?|\bin |[([])([\p{L}]+)/giu;
const START = /(?:first|start|begin)\D{0,20}(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?\s*(?:Z|UTC|[+-]\d\d:?\d\d))/i;

export function phaseUnitOf(text = ''): PhaseUnit | undefined {
  return PHASE_UNITS.find((unit) => unit === unitOf(text));
}

/** The kind that some words name, if they name just one. A "frequency standard" may well be logged in phase. */
export function kindNamedBy(text: string): LogKind | undefined {
  const phase = /phase|time[ _-]?(offset|difference|error|interval)|\.phd\b|TI\(/i.test(text);
  const frequency = /freq(?!\w* (standard|counter|reference|stability))|\.frd\b|(?:\bd|Δ)f ?\/ ?f/i.test(text);
  return phase === frequency ? undefined : phase ? 'phase' : 'frequency';
}

const SAYS_FREQUENCY = new RegExp(
  [
    String.raw`(type|kind|data|values?|readings?|col(umn)? ?\d*|mode|function|quantity)\W+(is |are |of )?freq|(mjd|time)\W+freq\w*\W*$`,
    String.raw`(fractional|relative|normali[sz]ed) freq|(\bd|Δ)f ?/ ?f|\.frd\b`,
    String.raw`freq\w* (data|readings?|values?|measurements?|samples|record|log)\b`,
    String.raw`^\W*freq\w*( (offset|deviation|difference|error)s?)?(\W*$| (of|in|vs|against)\b| ?[([])`,
  ].join('|'),
  'i',
);
/** "Frequency offset of 2e-13 removed" and "Reference frequency: 10 MHz" tell of one frequency, not of the readings. */
const ONE_FREQUENCY =
  /freq\w*( [a-z]+){0,2}[\s:=]*[-+]?\d(?![\d.]* ?(m?s|sec\w*)\b)|freq\w*[ -](standard|counter|ref|stab|drift|lock|steer|corr|divid)|freq.*\b(removed|subtracted)/i;
const ABOUT_PHASE = /phase[ -](lock|noise|compar|meter|detect|step|micro|jump)\w*/gi;

/** The kind that remarks say the readings are, which is more than to use its word. */
function kindStatedIn(text: string): LogKind | undefined {
  const clauses = text.replace(ABOUT_PHASE, '').split(/[\n;,]/);
  const frequency = clauses.some((clause) => SAYS_FREQUENCY.test(clause) && !ONE_FREQUENCY.test(clause));
  const phase = clauses.some((clause) => kindNamedBy(clause.replace(/freq/gi, '')) === 'phase');
  return phase === frequency ? undefined : phase ? 'phase' : 'frequency';
}

function intervalByRate(text: string): number | undefined {
  const rateHz = Number(RATE.exec(text)?.[1].replace(',', '.'));
  return rateHz > 0 ? 1 / rateHz : undefined;
}

function intervalIn(text: string): number | undefined {
  const [, amount = '', written = 's'] = INTERVAL_PATTERNS.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  const sizes: Record<string, number> = { ...DURATION_UNITS, ms: 1e-3 };
  return Number(amount.replace(',', '.')) * sizes[unitOf(written) ?? 's'] || intervalByRate(text);
}

/** A unit that is said of the readings, and not of their times. */
function unitIn(text: string): PhaseUnit | undefined {
  const ofTimes = new RegExp(String.raw`${INTERVAL}|stamp|elapsed|^\W*(time|t)\s*(in\b|[([])`, 'i');
  const units = text
    .split(/[\n;,]/)
    .filter((clause) => !ofTimes.test(clause))
    .flatMap((clause) => [...clause.matchAll(UNIT)].flatMap(([, word]) => phaseUnitOf(word) ?? []));
  return new Set(units).size === 1 ? units[0] : undefined;
}

function startIn(text: string): number | undefined {
  try {
    return parseUtc(START.exec(text)?.[1] ?? '');
  } catch {
    return undefined;
  }
}

export function readRemarks(lines: readonly string[]): Remarks {
  const text = lines.map((line) => line.slice(0, 300).replace(/["\t]+|[,;]+$/g, ' ')).join('\n');
  const hertz = /(?:\bunits?\W*|\bin |[([_])(?:hz|hertz)\b/i.test(text);
  return {
    hertz,
    kind: kindStatedIn(text),
    mentionsFrequency: /freq|\bgate\b/i.test(text),
    unit: unitIn(text),
    intervalS: intervalIn(text),
    startS: startIn(text),
  };
}
