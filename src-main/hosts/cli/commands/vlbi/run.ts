import * as v from 'valibot';
import { InputError } from '../../../../../shared/errors';
import type { TableOptions } from '../../../../../shared/project/read-options';
import { Eop, type DelayModel, type DelayUnit } from '../../../../../shared/project/vlbi';
import { formatNumber } from '../../../../../shared/units/format';
import { parseNumber } from '../../../../../shared/units/quantities';
import { resolveSource, resolveStation, SOURCE_NAMES, STATION_NAMES } from '../../../../../shared/vlbi/catalogue';
import { computeDelay } from '../../../../../shared/vlbi/delay';
import { describeDelay, describeSolution } from './text';
import { print, section, table, type OutputFlags } from '../../common/output';
import { tableOptionsOf } from '../../common/read-flags';
import { diskWorkspace, fileOnDisk } from '../../common/workspace';

export interface VlbiFlags extends OutputFlags, TableOptions {
  station1?: string;
  station2?: string;
  source?: string;
  utc?: string;
  eop?: string;
  delays?: string;
  delayUnit?: DelayUnit;
  model?: DelayModel;
  list?: boolean;
}

function parseEop(text: string): Eop {
  const [dut1S, xpArcsec, ypArcsec, ...more] = text.split(',').map(parseNumber);
  const eop = { dut1S, xpArcsec, ypArcsec };
  if (more.length === 0 && v.is(Eop, eop)) return eop;
  throw new InputError(
    `--eop "${text}": write DUT1,XP,YP in seconds and arcseconds, each within ±1, like -0.21,0.03,0.37.`,
  );
}

function printCatalogue(flags: VlbiFlags): void {
  const catalogue = { stations: STATION_NAMES.map(resolveStation), sources: SOURCE_NAMES.map(resolveSource) };
  print(catalogue, flags, ({ stations, sources }) => [
    'Stations (X, Y, Z in metres)',
    ...table(
      stations.map(({ name, positionM: { x, y, z } }) => [name, ...[x, y, z].map((m) => formatNumber(m, 3))]),
      'lrrr',
    ),
    ...section(
      'Sources (right ascension and declination in degrees)',
      table(
        sources.map(({ name, raDeg, decDeg }) => [name, formatNumber(raDeg, 8), formatNumber(decDeg, 8)]),
        'lrr',
      ),
    ),
  ]);
}

export async function runVlbi(flags: VlbiFlags): Promise<void> {
  const { station1, station2, source, utc, delays, delayUnit, model } = flags;
  if (flags.list) return printCatalogue(flags);
  if (station1 === undefined || station2 === undefined) {
    throw new InputError('Give --station1 and --station2, each as X,Y,Z in metres or a name from --list.');
  }
  const baseline = { station1, station2, eop: flags.eop === undefined ? undefined : parseEop(flags.eop) };
  if (delays !== undefined) {
    const { solveDelays } = await import('../../../../analysis/solve-delays');
    const observed = {
      file: fileOnDisk(delays),
      delayUnit,
      model,
      epochUtc: utc,
      source,
      table: tableOptionsOf(flags),
    };
    return print(await solveDelays(baseline, observed, diskWorkspace), flags, describeSolution);
  }
  if (source === undefined || utc === undefined) {
    throw new InputError('Give --source and --utc for one delay, or --delays with a table to solve.');
  }
  print(computeDelay({ ...baseline, source, utc }), flags, describeDelay);
}
