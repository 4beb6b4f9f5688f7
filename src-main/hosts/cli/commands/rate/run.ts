import * as v from 'valibot';
import { compareSites, type TwoSites } from '../../../../../shared/network/two-sites';
import { InputError } from '../../../../../shared/errors';
import { noted } from '../../../../../shared/notes';
import { SitePair } from '../../../../../shared/project/network';
import { formatRate, levellingRows, rateRows, resolutionRows } from '../../../../../shared/wording/network-cells';
import { parseHeight, parseNumber } from '../../../../../shared/units/quantities';
import { bullets, print, section, table, type OutputFlags } from '../../common/output';
import type { TerrainFlags } from '../../common/place-flags';
import { describePlaceNotes, placeReader, type PlaceReader } from '../../common/place-reader';

export interface RateFlags extends TerrainFlags, OutputFlags {
  site: string;
  master: string;
  heightSigma?: string;
  geopotential?: string;
  gravity?: string;
  clock?: string;
  link?: string;
  measured?: string;
}

/** What to say of a setting that the schema refuses. */
const CURES: Record<string, string> = {
  gravityMS2: '--gravity is in m/s², like 9.797248.',
  geopotentialSigmaM2S2: 'The uncertainty in --geopotential cannot be negative.',
  heightSigmaM: '--height-sigma cannot be negative.',
  linkNs: '--link cannot be negative.',
  fractionalRate: '--measured is a fractional rate within ±5e-10, like 4.93e-14.',
  uncertainty: 'The uncertainty in --measured is a fractional rate, like 5e-18.',
};

function valueAndSigma(flag: string, text?: string): [number, number] | undefined {
  if (text === undefined) return undefined;
  const [value, sigma = 0, ...rest] = text.split(',').map(parseNumber);
  if (rest.length > 0) throw new InputError(`${flag} takes a value and, after a comma, its uncertainty.`);
  return [value, sigma];
}

async function pairOf(flags: RateFlags, places: PlaceReader): Promise<SitePair> {
  const [geopotentialM2S2, geopotentialSigmaM2S2] = valueAndSigma('--geopotential', flags.geopotential) ?? [];
  const measured = valueAndSigma('--measured', flags.measured);
  const gravityMS2 = flags.gravity === undefined ? undefined : parseNumber(flags.gravity);
  const known = flags.heightSigma === undefined ? {} : { heightSigmaM: parseHeight(flags.heightSigma, 'm') };
  const parsed = v.safeParse(SitePair, {
    site: { ...(await places.readAndTell(flags.site)), ...known },
    master: { ...(await places.readAndTell(flags.master)), ...known },
    survey: { geopotentialM2S2, geopotentialSigmaM2S2, gravityMS2 },
    clock: flags.clock,
    linkNs: parseNumber(flags.link?.replace(/\s*ns$/, '') ?? '0'),
    measured: measured && { fractionalRate: measured[0], uncertainty: measured[1] },
  });
  if (parsed.success) return parsed.output;
  const key = String(parsed.issues[0].path?.at(-1)?.key);
  throw new InputError(CURES[key] ?? `--${key}: ${parsed.issues[0].message}.`);
}

function describe(sites: TwoSites): string[] {
  const { resolution, levelling } = sites;
  return [
    `Rate ${formatRate(sites.fractionalRate, sites.uncertainty)} (site minus master, 1σ)`,
    ...table(rateRows(sites), 'll'),
    ...section(
      'Time needed',
      resolution ? [...table(resolutionRows(resolution), 'll'), ...bullets(resolution.assumptions)] : [],
    ),
    ...section('From the measured rate', levelling ? table(levellingRows(levelling), 'll') : []),
  ];
}

export async function runRate(flags: RateFlags): Promise<void> {
  const places = await placeReader(flags);
  const pair = await pairOf(flags, places);
  print({ ...compareSites(pair), site: pair.site, master: pair.master, ...noted(places.notes) }, flags, (sites) => [
    ...describe(sites),
    ...describePlaceNotes(places.notes),
  ]);
}
