import { STANDARD_GRAVITY } from './constants';
import { geopotential } from './potential';

// The standard atmosphere (ISO 2533) to 47 km: each layer's top in geopotential metres, and its gradient in K/m.
const SEA_LEVEL_K = 288.15;
const LAYERS = [
  { topM: 11_000, gradient: -0.0065 },
  { topM: 20_000, gradient: 0 },
  { topM: 32_000, gradient: 0.001 },
  { topM: Infinity, gradient: 0.0028 },
];

const SEA_LEVEL_PA = 101_325;
/** The gas constant of dry air over standard gravity: a layer is this deep for each kelvin and each e-fold of pressure. */
const DEPTH_M_PER_K = 287.05287 / STANDARD_GRAVITY;

export function standardTemperatureK(pressureAltitudeM: number): number {
  let [baseM, baseK] = [0, SEA_LEVEL_K];
  for (const { topM, gradient } of LAYERS) {
    baseK += gradient * (Math.min(pressureAltitudeM, topM) - baseM);
    if (pressureAltitudeM <= topM) break;
    baseM = topM;
  }
  return baseK;
}

/** ∫ dH / T of the standard atmosphere: the metres by which a pressure level rises when the air is 1 K warmer. */
export function risePerKelvin(pressureAltitudeM: number): number {
  let [rise, baseM, baseK] = [0, 0, SEA_LEVEL_K];
  for (const { topM, gradient } of LAYERS) {
    const depthM = Math.min(pressureAltitudeM, topM) - baseM;
    const topK = baseK + gradient * depthM;
    rise += gradient === 0 ? depthM / baseK : Math.log(topK / baseK) / gradient;
    if (pressureAltitudeM <= topM) break;
    [baseM, baseK] = [topM, topK];
  }
  return rise;
}

export function pressureOfAltitudePa(pressureAltitudeM: number): number {
  return SEA_LEVEL_PA * Math.exp(-risePerKelvin(pressureAltitudeM) / DEPTH_M_PER_K);
}

/** The inverse of the above, by Newton's method, which has a millimetre after five passes. */
export function altitudeOfPressureM(pressurePa: number): number {
  const rise = DEPTH_M_PER_K * Math.log(SEA_LEVEL_PA / pressurePa);
  let altitudeM = 0;
  for (let pass = 0; pass < 5; pass++) altitudeM += (rise - risePerKelvin(altitudeM)) * standardTemperatureK(altitudeM);
  return altitudeM;
}

const SEA_LEVEL_POTENTIAL = geopotential({ latDeg: 0, lonDeg: 0, heightM: 0 });

/**
 * The height above sea level of a pressure altitude, which is geopotential height in the standard atmosphere.
 * `temperatureOffsetK` is how much warmer than standard the air below is.
 */
export function heightOfPressureAltitude(pressureAltitudeM: number, latDeg: number, temperatureOffsetK = 0): number {
  const warmingM = temperatureOffsetK === 0 ? 0 : temperatureOffsetK * risePerKelvin(pressureAltitudeM);
  const geopotentialM = pressureAltitudeM + warmingM;
  if (Math.abs(geopotentialM) < 1) return geopotentialM;
  // The mean gravity below a first guess gives the height to 0.1 m at 12 km, and a second pass to a millimetre.
  let heightM = geopotentialM;
  for (let pass = 0; pass < 2; pass++) {
    const meanGravity = (SEA_LEVEL_POTENTIAL - geopotential({ latDeg, lonDeg: 0, heightM })) / heightM;
    heightM = (geopotentialM * STANDARD_GRAVITY) / meanGravity;
  }
  return heightM;
}
