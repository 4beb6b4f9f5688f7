// The usual height of a pressure level, by place and season. docs/air.md has the method and the calibration.
import { risePerKelvin } from '../earth/atmosphere';
import { assumption } from '../notes';
import { interpolate, stepAt } from '../numbers/columns';
import { SECONDS_PER_DAY } from '../units/quantities';
import type { Air, AirPoint } from './air';
import table from './climate.table.json';
import { levelOf, raisedBy, type Rise } from './rise';

const { pressureAltitudesM, latStepDeg, lonStepDeg, januaryM, julyM } = table;
const [LATITUDES, LONGITUDES] = [180 / latStepDeg + 1, 360 / lonStepDeg];

const YEAR_DAYS = 365.2422;
/** The air lags the Sun: the northern winter is deepest on 28 January, this long after the year's start. */
const WINTER_DAYS = 27;

/** What the day's weather and the table's own error leave, at the height of cruise. Set on real flights. */
const SIGMA_BY_LATITUDE = { degrees: [15, 55], metres: [75, 185] };
const SHARE_BY_HEIGHT = { metres: [0, 11_000], shares: [0.4, 1] };
/** No flight checks the table above this, so there the air's temperature is doubted too (model-recalled sizes). */
const CHECKED_TO_M = 18_000;
const UNCHECKED_SIGMA_K = [4, 12];

/** Linear between the eight nodes around a point. Above and below the table, its last level serves. */
function lookUp(risesM: readonly number[], { latDeg, lonDeg, heightM }: AirPoint): number {
  const level = stepAt(pressureAltitudesM, heightM);
  const depthM = pressureAltitudesM[level + 1] - pressureAltitudesM[level];
  const up = Math.min(1, Math.max(0, (heightM - pressureAltitudesM[level]) / depthM));
  const y = (latDeg + 90) / latStepDeg;
  const x = (((lonDeg % 360) + 360) % 360) / lonStepDeg;
  const row = Math.min(LATITUDES - 2, Math.floor(y));
  const west = Math.floor(x);
  const east = (west + 1) % LONGITUDES;
  let sumM = 0;
  for (let corner = 0; corner < 4; corner++) {
    const above = corner >> 1;
    const north = corner & 1;
    const start = ((level + above) * LATITUDES + row + north) * LONGITUDES;
    const alongM = risesM[start + west] + (x - west) * (risesM[start + east] - risesM[start + west]);
    sumM += alongM * (above ? up : 1 - up) * (north ? y - row : 1 - y + row);
  }
  return sumM;
}

export const seasonalRiseM: Rise = (level) => {
  const winter = (1 + Math.cos((2 * Math.PI * (level.timeS / SECONDS_PER_DAY - WINTER_DAYS)) / YEAR_DAYS)) / 2;
  return winter * lookUp(januaryM, level) + (1 - winter) * lookUp(julyM, level);
};

const yearlyRiseM: Rise = (level) => (lookUp(januaryM, level) + lookUp(julyM, level)) / 2;

/** The rms of the seasons' cosine about the yearly mean. */
const seasonSigmaM = (level: AirPoint): number => (lookUp(januaryM, level) - lookUp(julyM, level)) / Math.sqrt(8);

export function climateSigmaM({ latDeg, heightM }: AirPoint): number {
  const byLatitude = (values: number[]): number => interpolate(SIGMA_BY_LATITUDE.degrees, values, Math.abs(latDeg));
  const share = interpolate(SHARE_BY_HEIGHT.metres, SHARE_BY_HEIGHT.shares, heightM);
  const uncheckedMK = heightM > CHECKED_TO_M ? risePerKelvin(heightM) - risePerKelvin(CHECKED_TO_M) : 0;
  return Math.hypot(share * byLatitude(SIGMA_BY_LATITUDE.metres), uncheckedMK * byLatitude(UNCHECKED_SIGMA_K));
}

/** The climate of the season; or, for a trip that has no date, the yearly mean with the seasons in its doubt. */
export function climateAir(dated: boolean): Air {
  const riseM = dated ? seasonalRiseM : yearlyRiseM;
  const [low, high] = SIGMA_BY_LATITUDE.metres;
  const spread = `${low} m in the tropics to ${high} m at high latitudes`;
  return {
    model: 'climate',
    ...raisedBy(riseM),
    sigmaM(at) {
      const level = levelOf(at, riseM);
      return Math.hypot(climateSigmaM(level), dated ? 0 : seasonSigmaM(level));
    },
    basis: `The day's weather moves a flight level by ${spread}${dated ? '' : ', and the unknown season by more'}.`,
    notesOn(parts, subject) {
      if (parts.length === 0) return [];
      const air = dated
        ? 'the climate of the place and season'
        : "the place's yearly mean climate, since the trip has no date";
      return [assumption('climate-atmosphere', `${subject} were turned into heights for ${air}.`)];
    },
  };
}
