import { heightOfPressureAltitude, risePerKelvin } from '../earth/atmosphere';
import { assumption } from '../notes';
import { formatSigned } from '../units/format';
import type { Air, AirColumns } from './air';

/** Pressure at sea level varies by about 10 hPa, which moves every pressure level by 80 m. */
const WEATHER_SIGMA_M = 80;
/** The mean temperature of the air below the clock: left to the standard atmosphere, and given by the user. */
const UNKNOWN_SIGMA_K = 8;
const GIVEN_SIGMA_K = 3;

/** The conversion costs as much as the whole integral, so its ratio serves until the fix is 20 m or 5 km away. */
function standardHeightsM({ latDeg, heightM }: AirColumns, temperatureOffsetK = 0): Float64Array {
  const converted = new Float64Array(heightM.length);
  let [atM, atDeg, ratio] = [NaN, NaN, 1];
  for (let i = 0; i < heightM.length; i++) {
    if (Math.abs(heightM[i]) > 1 && !(Math.abs(heightM[i] - atM) < 20 && Math.abs(latDeg[i] - atDeg) < 0.05)) {
      [atM, atDeg] = [heightM[i], latDeg[i]];
      ratio = heightOfPressureAltitude(atM, atDeg, temperatureOffsetK) / atM;
    }
    converted[i] = heightM[i] * ratio;
  }
  return converted;
}

/** The standard atmosphere, warmer throughout by `temperatureOffsetK` if the user gave that. */
export function standardAir(temperatureOffsetK?: number): Air {
  const given = temperatureOffsetK !== undefined;
  const sigmaK = given ? GIVEN_SIGMA_K : UNKNOWN_SIGMA_K;
  return {
    model: 'standard',
    heightM: ({ heightM, latDeg }) => heightOfPressureAltitude(heightM, latDeg, temperatureOffsetK),
    heightsM: (levels) => standardHeightsM(levels, temperatureOffsetK),
    sigmaM: ({ heightM }) => Math.hypot(WEATHER_SIGMA_M, sigmaK * risePerKelvin(heightM)),
    basis: `Pressure altitudes: the air's temperature is known to ${sigmaK} K, and the weather moves them by ${WEATHER_SIGMA_M} m.`,
    notesOn(parts, subject) {
      if (parts.length === 0) return [];
      const air = temperatureOffsetK
        ? `air at ${formatSigned(temperatureOffsetK, 1)} K from the standard`
        : 'the standard atmosphere';
      const text = `${subject} were turned into heights for ${air}.`;
      if (given) return [assumption('standard-atmosphere', text)];
      const offer = 'That can be 600 m off, and the climate of the place and season comes closer.';
      const cure = { setting: 'atmosphere', value: 'climate', label: 'Use the climate' };
      return [assumption('standard-atmosphere', `${text} ${offer}`, { cure })];
    },
  };
}
