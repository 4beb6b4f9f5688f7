import type { PairRecord } from '../../shared/clocks/campaign/intercompare';
import { pairNamed, shortName, stemOf } from '../../shared/clocks/campaign/pair-names';
import { InputError } from '../../shared/errors';
import type { Intercomparison } from '../../shared/project/clocks';
import { listed, quoted } from '../formats/input/unsettled';
import { previewLog, recordOf } from './clock-records';
import type { Workspace } from './workspace';

/** The differences of clocks that a log holds. `names` are those of the clocks, in order. */
export async function pairRecords(
  { log, pair }: Intercomparison,
  names: readonly string[],
  workspace: Workspace,
): Promise<PairRecord[]> {
  const { sample } = await previewLog(log, workspace);
  const wanted = pair === undefined ? undefined : pairNamed(pair, names);
  const headed = (sample?.columns ?? []).flatMap(({ value, label }) => {
    const found = pairNamed(label, names);
    const fits = pair === undefined || (found?.first === wanted?.first && found?.second === wanted?.second);
    return found && fits ? { ...found, column: value } : [];
  });
  const whole = pair === undefined ? pairNamed(stemOf(log.file.name), names) : wanted;
  const columns = headed.length > 0 ? headed : whole ? [{ ...whole, column: log.options.column }] : [];
  if (columns.length === 0) {
    const subject = pair === undefined ? `Nothing in ${log.file.name} names` : `${quoted(pair)} does not name`;
    const clocks = listed(names.map((name, at) => `${at + 1} ${quoted(shortName(name))}`));
    const problem = `${subject} two of the clocks, which are ${clocks}. Name the pair, like 1-2.`;
    throw new InputError(problem, { cure: { setting: 'pair', flag: '--between 1-2=FILE' } });
  }
  const records: PairRecord[] = [];
  for (const { first, second, column } of columns) {
    const options = { ...log.options, column, negate: log.options.negate ?? false };
    records.push({ first, second, record: await recordOf({ ...log, options }, workspace) });
  }
  return records;
}
