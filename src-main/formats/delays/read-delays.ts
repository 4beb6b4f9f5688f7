import * as v from 'valibot';
import { InputError } from '../../../shared/errors';
import { assumption, noted } from '../../../shared/notes';
import { DELAY_UNITS, Eop, type Observed } from '../../../shared/project/vlbi';
import { checkYears, utcOfSteady } from '../../../shared/coordinate-time/tai';
import { NS_PER_UNIT } from '../../../shared/units/quantities';
import { resolveSource, type Source } from '../../../shared/vlbi/catalogue';
import type { Delays, Observation } from '../../../shared/vlbi/reduce';
import type { ByteSource } from '../input/byte-source';
import { Skips } from '../input/skips';
import type { Column } from '../table/labels';
import { readTable } from '../table/read-table';
import type { Row } from '../table/row';
import type { Table } from '../table/table';
import { findTimeColumns } from '../table/time-columns';
import { timeReader } from '../table/time-reader';
import { listed, quoted } from '../input/unsettled';

/** Each costs half a millisecond of ephemeris. A day on one baseline has a few hundred. */
const MOST_DELAYS = 20_000;
/** In any unit, no delay or uncertainty is this large, and no uncertainty as small as its inverse. Squares stay finite. */
const LARGEST = 1e20;

const NAMES = {
  delay: /^(observed|obs|measured|group)*(delay|tau|τ)(observed|obs|measured)?$/,
  sigma: /^(delay|tau)?(sigma|σ|sig|uncertainty|unc|error|err|std|stddev|sd)(delay|tau)?$/,
  source: /^(source|src|quasar|target|object)(name)?$/,
  ra: /^(source)?(ra|rightascension)(j2000)?$/,
  dec: /^(source)?(dec|decl|declination)(j2000)?$/,
  dut1: /^(dut1?|ut1utc)$/,
  xp: /^(xp|xpole|polex|pmx)(arcsec)?$/,
  yp: /^(yp|ypole|poley|pmy)(arcsec)?$/,
  station1: /^(baseline|(station|site|antenna)1)$/,
  station2: /^(station|site|antenna)2$/,
};
type Columns = Partial<Record<keyof typeof NAMES, Column>>;

function findColumns(columns: readonly Column[]): Columns {
  const found = Object.entries(NAMES).map(
    ([role, pattern]) => [role, columns.find(({ name }) => pattern.test(name))] as const,
  );
  return Object.fromEntries(found.filter(([, column]) => column));
}

function unitNsOf(table: Table, column?: Column): number | undefined {
  if (column?.unit === undefined) return undefined;
  const unit = DELAY_UNITS.find((name) => name === column.unit);
  if (unit) return NS_PER_UNIT[unit];
  throw new InputError(`${table.name}: ${column.label} must be in one of ${DELAY_UNITS.join(', ')}.`);
}

/** An angle's cell as `resolveSource` takes it. */
function angleText(row: Row, { index, unit }: Column): string {
  const value = row.number(index);
  if (Number.isNaN(value)) return row.text(index).replace(',', '.');
  return String(value * (unit === 'h' ? 15 : unit === 'rad' ? 180 / Math.PI : 1));
}

function sourceOf(row: Row, { source, ra, dec }: Columns, only = ''): Source {
  const name = source ? row.text(source.index) : only;
  if (!ra || !dec || (name && row.isEmpty(ra.index))) return resolveSource(name);
  const position = resolveSource(`${angleText(row, ra)},${angleText(row, dec)}`);
  return source && name ? { ...position, name } : position;
}

function eopOf(row: Row, { dut1, xp, yp }: Columns): Eop | undefined {
  if (!dut1 && !xp && !yp) return undefined;
  const [dut1S, xpArcsec, ypArcsec] = [dut1, xp, yp].map((column) => (column ? row.number(column.index) : NaN));
  const eop = { dut1S: dut1S / (dut1?.unit === 'ms' ? 1000 : 1), xpArcsec, ypArcsec };
  if (v.is(Eop, eop)) return eop;
  throw new InputError('Earth orientation needs all of dut1, xp and yp, in seconds and arcseconds within ±1.');
}

function sigmaOf(row: Row, { sigma }: Columns): number | undefined {
  const value = sigma && row.number(sigma.index);
  if (value === undefined || (value > 1 / LARGEST && value < LARGEST)) return value;
  const problem = value > 0 ? `cannot be ${value}` : 'must be a number above zero';
  throw new InputError(`the uncertainty ${problem}. Mend it, or take the column out.`);
}

function atLine<T>(table: Table, line: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${table.name}, line ${line}: ${error.problem}`, error.details)
      : error;
  }
}

/** Reads the delays observed on one baseline, from any table with a time, a source and a delay in each row. */
export async function readDelays(file: ByteSource, observed: Omit<Observed, 'file'>): Promise<Delays> {
  const countKnown = (labels: Column[]): number =>
    Object.keys(findColumns(labels)).length + (findTimeColumns(labels) ? 1 : 0);
  const table = await readTable(file, observed.table, { countKnown });
  const [columns, time] = [findColumns(table.columns), findTimeColumns(table.columns)];
  const { delay } = columns;
  if (!time || !delay) {
    const has = table.named
      ? `has the columns ${listed(table.columns.map(({ label }) => quoted(label)))}`
      : 'has no header';
    throw new InputError(`${table.name} ${has}. Head its columns like: time, source, delay (ns), sigma (ns).`);
  }
  if (!columns.source && !(columns.ra && columns.dec) && observed.source === undefined) {
    throw new InputError(
      `${table.name} names no sources. Add a column "source", or "ra" and "dec", or name the source.`,
      { cure: { setting: 'source' } },
    );
  }

  const reader = timeReader(table, time, observed.table ?? {});
  const [rows, times, baselines, skips] = [
    [] as Omit<Observation, 'utc'>[],
    [] as number[],
    new Set<string>(),
    new Skips('row'),
  ];
  const tableNotes = table.forEachRow((row) => {
    const [timeS, value, { line }] = [reader.read(row), row.number(delay.index), row];
    if (Number.isNaN(timeS)) return skips.add('skipped for lack of a readable time', line, row.text(time.time.index));
    if (!(Math.abs(value) < LARGEST)) return skips.add('skipped for lack of a delay', line, row.text(delay.index));
    if (times.push(timeS) > MOST_DELAYS)
      throw new InputError(`${table.name} has over ${MOST_DELAYS} delays. Split it by day.`);
    atLine(table, line, () => {
      rows.push({
        line,
        delay: value,
        source: sourceOf(row, columns, observed.source),
        sigma: sigmaOf(row, columns),
        eop: eopOf(row, columns),
      });
      baselines.add(
        [columns.station1, columns.station2].map((column) => column && row.text(column.index).toLowerCase()).join(),
      );
      if (baselines.size > 1) throw new InputError('another baseline starts here. Keep one baseline to a table.');
    });
  });
  if (rows.length === 0)
    throw new InputError(`${table.name} has no row that can be read. ${noted(skips.notes()).warnings.join(' ')}`);
  const timeS = Float64Array.from(times);
  const { dated, notes: timeNotes } = reader.finish(timeS);
  if (!dated)
    throw new InputError(`${table.name} has times but no date. Add the date to the table, or set it.`, {
      cure: { setting: 'date' },
    });
  const observations = rows.map((row, index) => ({ ...row, utc: utcOfSteady(timeS[index]) }));
  for (const { utc, line } of observations) checkYears(utc, `${table.name}, line ${line}: the time`);
  return {
    name: table.name,
    observations,
    delayUnitNs: observed.delayUnit ? NS_PER_UNIT[observed.delayUnit] : unitNsOf(table, delay),
    sigmaUnitNs: unitNsOf(table, columns.sigma),
    notes: [
      ...timeNotes,
      ...(columns.dut1
        ? [assumption('earth-orientation-from-table', "Earth orientation is taken from the table's columns.")]
        : []),
      ...skips.notes(),
      ...tableNotes,
    ],
  };
}
