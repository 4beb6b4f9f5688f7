import * as v from 'valibot';
import { InputError } from '../../shared/errors';
import hafeleKeating from './data/hafele-keating-1971.json';
import chesapeakeBay from './data/chesapeake-bay-1975.json';
import thule from './data/thule-1977.json';
import npl1996 from './data/npl-1996.json';
import npl2010 from './data/npl-2010.json';
import norikura from './data/norikura.json';
import plateauRosa from './data/plateau-rosa.json';
import mtRainier from './data/mt-rainier-2005.json';
import skytree from './data/skytree-2020.json';
import gravityProbeA from './data/gravity-probe-a-1976.json';
import gps from './data/gps.json';
import galileo5 from './data/galileo-5.json';
import { ExperimentData } from './schema';

/** In the gallery's order: in the air, on the ground, in space. */
const FILES = [
  hafeleKeating,
  chesapeakeBay,
  thule,
  npl1996,
  npl2010,
  norikura,
  plateauRosa,
  mtRainier,
  skytree,
  gravityProbeA,
  gps,
  galileo5,
];

export function allExperiments(): ExperimentData[] {
  return FILES.map((file) => v.parse(ExperimentData, file));
}

/** The experiment of that name, or else the only one whose name contains it. */
export function findExperiment(name: string): ExperimentData {
  const wanted = name.trim().toLowerCase().replace(/\s+/g, '-');
  const exact = FILES.filter((file) => file.name === wanted);
  const found = exact.length > 0 ? exact : FILES.filter((file) => file.name.includes(wanted));
  if (found.length === 1) return v.parse(ExperimentData, found[0]);
  const names = (found.length > 0 ? found : FILES).map((file) => file.name).join(', ');
  const cause = found.length > 0 ? 'Several experiments match' : 'No experiment is named';
  throw new InputError(`${cause} "${name}". Choose one of ${names}.`);
}
