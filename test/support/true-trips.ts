// Made-up trips between real places, each as a function of time. The places' heights are model-recalled.
import { destination, geodesic } from '../../shared/earth/geodesic';
import { orbit } from './recordings';

const at = (latDeg, lonDeg, heightM) => ({ latDeg, lonDeg, heightM });

const AIRPORTS = [
  ...[at(50.033, 8.57, 111), at(40.64, -73.779, 4), at(39.862, -104.673, 1655), at(51.47, -0.454, 25)],
  ...[at(41.979, -87.905, 205), at(40.472, -3.561, 610), at(25.253, 55.364, 19), at(47.458, 8.548, 432)],
  ...[at(19.436, -99.072, 2230), at(33.942, -118.408, 38), at(59.652, 17.919, 42), at(48.354, 11.786, 453)],
];
const DRIVES = [
  [at(46.92, 7.46, 550), at(46.573, 8.415, 2430)],
  [at(39.74, -104.99, 1600), at(39.588, -105.643, 4300)],
  [at(32.22, -110.97, 730), at(32.443, -110.788, 2790)],
  [at(19.7, -155.09, 40), at(19.823, -155.47, 4190)],
  [at(37.18, -3.6, 700), at(37.093, -3.387, 2500)],
  [at(47.58, -122.17, 200), at(46.786, -121.735, 1647)],
  [at(12.97, 77.59, 920), at(11.401, 76.736, 2630)],
  [at(52.3, 10.46, 80), at(51.799, 10.616, 1140)],
];
const LAUNCH_SITES = [at(52.2, 0.1, 20), at(39.3, -103.9, 1700), at(49.72, 14.1, 520), at(-34.9, 139.3, 60)];
const VOYAGES = [
  [at(49.5, -7), at(42, -45)],
  [at(34, 142), at(30, 175)],
  [at(-36, 20), at(-33, 60)],
];
const HOUR_S = 3600;

/** Draws from a source of uniform numbers from −1 to 1. */
export function dice(random) {
  const between = (low, high) => low + ((random() + 1) / 2) * (high - low);
  const normal = () => random() + random() + random();
  return { between, normal, oneOf: (items) => items[Math.floor(between(0, items.length))] };
}

const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/** The share of a way that is covered at time `t` of `spanS`, with `rampS` to gather speed and to lose it. */
function covered(t, spanS, rampS) {
  const ramp = (s) => (s < rampS ? (2 / 3) * rampS * (s / rampS) ** 1.5 : s - rampS / 3);
  const [s, whole] = [clamp(t, 0, spanS), spanS - (2 * rampS) / 3];
  return s < spanS / 2 ? ramp(s) / whole : 1 - ramp(spanS - s) / whole;
}

function airliner({ between, oneOf }) {
  const from = oneOf(AIRPORTS);
  const to = oneOf(AIRPORTS.filter((other) => other !== from && geodesic(from, other).lengthM < 9e6));
  const course = geodesic(from, to);
  const short = course.lengthM < 700_000;
  const [speedMS, cruiseM] = short
    ? [between(190, 230), between(6500, 10_000)]
    : [between(205, 275), between(9800, 11_900)];
  const [climbMS, descentMS, stepM] = [between(7, 11), between(5.5, 9), short ? 0 : oneOf([0, 610])];
  const rampS = short ? 700 : 1200;
  const flyingS = course.lengthM / speedMS + (2 * rampS) / 3;
  const [beforeS, afterS] = oneOf([
    [0, 0],
    [between(600, 2400), between(300, 1500)],
    [between(600, 2400), between(300, 1500)],
  ]);
  const [bulgeM, sideDeg] = [between(0, 0.05) * course.lengthM, oneOf([0, 180])];
  const motion = (time) => {
    const t = clamp(time - beforeS, 0, flyingS);
    const share = covered(t, flyingS, rampS);
    const levelM = cruiseM + clamp(4 * (t - flyingS / 2), 0, stepM) + 40 * Math.sin(t / 1500);
    const heightM = Math.min(levelM, from.heightM + climbMS * t, to.heightM + descentMS * (flyingS - t));
    return { ...destination(course.at(share), sideDeg, bulgeM * Math.sin(Math.PI * share)), heightM };
  };
  return {
    motion,
    durationS: beforeS + flyingS + afterS,
    stepsS: [10, 30, 60, 120, 180],
    aloft: [beforeS, beforeS + flyingS],
  };
}

function driveAndStay({ between, oneOf }) {
  const [home, top] = oneOf(DRIVES);
  const course = geodesic(home, top);
  const [drivingS, stayS] = [course.lengthM / between(12, 22), between(4, 40) * HOUR_S];
  const motion = (t) => {
    const share = covered(Math.min(t, 2 * drivingS + stayS - t), drivingS, 60);
    const heightM = home.heightM + (top.heightM - home.heightM) * (0.1 * share + 0.9 * share ** 4);
    return { ...destination(course.at(share), 0, 800 * Math.sin(8 * Math.PI * share)), heightM };
  };
  return { motion, durationS: 2 * drivingS + stayS, stepsS: [60, 120], stay: [drivingS, drivingS + stayS] };
}

function balloon({ between, oneOf }) {
  const site = oneOf(LAUNCH_SITES);
  const [riseMS, burstM, landingMS, windMS] = [
    between(3.5, 6.5),
    between(22_000, 35_000),
    between(4, 8),
    between(3, 25),
  ];
  const [waitS, scaleM] = [oneOf([0, between(300, 1200)]), between(12_500, 16_000)];
  const risingS = (burstM - site.heightM) / riseMS;
  const fallingS = ((Math.exp(-site.heightM / scaleM) - Math.exp(-burstM / scaleM)) * scaleM) / landingMS;
  const motion = (time) => {
    const t = clamp(time - waitS, 0, risingS + fallingS);
    const fallen = Math.exp(-burstM / scaleM) + (landingMS * (t - risingS)) / scaleM;
    const heightM = t < risingS ? site.heightM + riseMS * t : -scaleM * Math.log(fallen);
    return { ...destination(site, 80, windMS * (t - 400 * Math.sin(t / 800))), heightM };
  };
  return { motion, durationS: 2 * waitS + risingS + fallingS, stepsS: [10, 30, 60] };
}

function ship({ between, oneOf }) {
  const [from, to] = oneOf(VOYAGES);
  const [course, speedMS, heightM] = [geodesic(from, to), between(5, 12), between(5, 35)];
  const motion = (t) => ({ ...course.at((speedMS * t) / course.lengthM), heightM });
  return { motion, durationS: between(20, 60) * HOUR_S, stepsS: [180, 300, 1200], atSea: true };
}

function satellite({ between, oneOf }) {
  const [aM, e, hours] = oneOf([
    [between(6.75e6, 7.2e6), between(0, 0.01), 5],
    [between(6.75e6, 7.2e6), 0.001, 3],
    [2.656e7, 0.01, 12],
    [2.8e7, 0.16, 14],
  ]);
  const [path, startS] = [orbit(aM, e, between(0.3, 1.7)), between(0, 20_000)];
  return {
    motion: (t) => path(t + startS),
    durationS: hours * HOUR_S,
    stepsS: [30, 60, 120, 180, 300],
    datum: 'ellipsoid',
  };
}

/** Tight turns with two or three fixes to a lap. With one, they would look like slow flight, and nothing could tell. */
function aerobatics({ between, oneOf }) {
  const site = oneOf(LAUNCH_SITES);
  const stepS = oneOf([20, 30, 45, 60]);
  const [speedMS, lapS, durationS] = [between(50, 150), between(1.4, 3.2) * stepS, between(0.5, 1.5) * HOUR_S];
  const radiusM = (speedMS * lapS) / (2 * Math.PI);
  const motion = (t) => {
    const aloft = clamp(Math.min(t, durationS - t) / 300, 0, 1);
    const place = destination(destination(site, 30, 3 * t), (360 * t) / lapS + 60 * Math.sin(t / 47), aloft * radiusM);
    return { ...place, heightM: site.heightM + aloft * (1500 + 300 * Math.sin(t / 9)) };
  };
  return { motion, durationS, stepsS: [stepS], fineStepS: 1 };
}

export const TRUE_TRIPS = { airliner, 'drive and stay': driveAndStay, balloon, ship, orbit: satellite, aerobatics };
