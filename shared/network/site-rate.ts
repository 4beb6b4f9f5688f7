// Eq. (23) of Thomas: an Earth-fixed clock j runs fast of the master m by
//
//     [ 2φ(x_j) − v_j² − 2φ(x_m) + v_m² ] / 2c²  =  [ W(master) − W(site) ] / c²  ≈  g Δh / c².

import { C, NS_PER_C2 } from '../earth/constants';
import { SECONDS_PER_DAY } from '../units/quantities';
import { geodesic } from '../earth/geodesic';
import { geopotential, normalGravity } from '../earth/potential';
import type { Master } from '../project/basics';
import type { Survey } from '../project/network';
import { ANOMALY_MS2, ANOMALY_REACH_M, DATUM_M, DATUM_REACH_M } from '../trip/common-doubts';

/** Site minus master: positive if the site's clock runs fast. */
export interface SiteRate {
  fractionalRate: number;
  uncertainty: number;
  nsPerDay: number;
  /** W(master) − W(site). */
  geopotentialM2S2: number;
  heightDifferenceM: number;
  /** g Δh / c², with `gravityMS2`: the surveyed gravity, or else normal gravity at the master. */
  approximateRate: number;
  gravityMS2: number;
  basis: 'model' | 'gravity' | 'geopotential';
}

/** How well the Earth model knows W(master) − W(site), given the heights. */
function modelSigmaM2S2(site: Master, master: Master, survey: Survey): number {
  const datumM = DATUM_M * Math.min(1, geodesic(master, site).lengthM / DATUM_REACH_M);
  const riseM = Math.min(ANOMALY_REACH_M, Math.abs(site.heightM - master.heightM));
  return Math.hypot(datumM * normalGravity(master), survey.gravityMS2 === undefined ? ANOMALY_MS2 * riseM : 0);
}

function geopotentialDifference(site: Master, master: Master, survey: Survey): [number, number, SiteRate['basis']] {
  if (survey.geopotentialM2S2 !== undefined) {
    return [survey.geopotentialM2S2, survey.geopotentialSigmaM2S2 ?? 0, 'geopotential'];
  }
  const sigma = Math.hypot(
    site.heightSigmaM * normalGravity(site),
    master.heightSigmaM * normalGravity(master),
    modelSigmaM2S2(site, master, survey),
  );
  if (survey.gravityMS2 !== undefined) return [survey.gravityMS2 * (site.heightM - master.heightM), sigma, 'gravity'];
  return [geopotential(master) - geopotential(site), sigma, 'model'];
}

export function siteRate(site: Master, master: Master, survey: Survey = {}): SiteRate {
  const [geopotentialM2S2, sigmaM2S2, basis] = geopotentialDifference(site, master, survey);
  const heightDifferenceM = site.heightM - master.heightM;
  const gravityMS2 = survey.gravityMS2 ?? normalGravity(master);
  return {
    fractionalRate: geopotentialM2S2 / C ** 2,
    uncertainty: sigmaM2S2 / C ** 2,
    nsPerDay: geopotentialM2S2 * NS_PER_C2 * SECONDS_PER_DAY,
    geopotentialM2S2,
    heightDifferenceM,
    approximateRate: (gravityMS2 * heightDifferenceM) / C ** 2,
    gravityMS2,
    basis,
  };
}

/** How far above the master a site is. */
export interface Levelling {
  heightDifferenceM: number;
  uncertaintyM: number;
  geopotentialM2S2: number;
}

/** Eq. (23) in reverse: the height at the site's latitude that gives a measured rate. The site's own is not used. */
export function heightFromRate(
  measured: { fractionalRate: number; uncertainty: number },
  site: Master,
  master: Master,
  survey: Survey = {},
): Levelling {
  const geopotentialM2S2 = measured.fractionalRate * C ** 2;
  const place = { ...site, heightM: master.heightM };
  if (survey.gravityMS2 !== undefined) place.heightM += geopotentialM2S2 / survey.gravityMS2;
  else {
    const wanted = geopotential(master) - geopotentialM2S2;
    for (let step = 0; step < 12; step++) place.heightM += (geopotential(place) - wanted) / normalGravity(place);
  }
  const sigmaM2S2 = Math.hypot(measured.uncertainty * C ** 2, modelSigmaM2S2(place, master, survey));
  return {
    heightDifferenceM: place.heightM - master.heightM,
    uncertaintyM: sigmaM2S2 / (survey.gravityMS2 ?? normalGravity(place)),
    geopotentialM2S2,
  };
}
