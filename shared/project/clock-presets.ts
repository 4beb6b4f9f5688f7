import { InputError } from '../errors';
import type { Campaign, Clock, NoiseModel } from './clocks';

const DAYS_PER_MONTH = 30;

export const NOISE_LABELS: Record<keyof NoiseModel, string> = {
  whitePhaseNs: 'Reading noise',
  whiteFrequencyAt1s: 'White frequency at 1 s',
  flickerFloor: 'Flicker floor',
  randomWalkAt1d: 'Random walk at 1 d',
  driftPerDay: 'Drift per day',
};

/** Clocks at rest in a laboratory. The reading noise is that of a counter that suits the clock, and is assumed. */
export const CLOCK_PRESETS: readonly Clock[] = [
  {
    id: 'chip-scale',
    name: 'Chip-scale',
    noise: {
      whitePhaseNs: 1,
      whiteFrequencyAt1s: 3e-10,
      flickerFloor: 5e-12,
      randomWalkAt1d: 1e-11,
      driftPerDay: 9e-10 / DAYS_PER_MONTH,
    },
    source: 'Microchip SA.45s: white noise and ageing from its data sheet (DS00002985D), as Kshana quotes it.',
    recalled: ['flickerFloor', 'randomWalkAt1d'],
  },
  {
    id: 'rubidium',
    name: 'Rubidium',
    noise: {
      whitePhaseNs: 0.1,
      whiteFrequencyAt1s: 2e-11,
      flickerFloor: 3e-13,
      randomWalkAt1d: 5e-13,
      driftPerDay: 5e-11 / DAYS_PER_MONTH,
    },
    source:
      "The SRS PRS10's white noise and the Microchip 8040C's ageing, as PAC-SWaP and Kshana quote their data sheets.",
    recalled: ['flickerFloor', 'randomWalkAt1d'],
  },
  {
    id: 'caesium',
    name: 'Caesium, standard',
    noise: { whitePhaseNs: 0.1, whiteFrequencyAt1s: 2.7e-11, flickerFloor: 5e-14, randomWalkAt1d: 0, driftPerDay: 0 },
    source: 'Microchip 5071A with the standard tube.',
    recalled: ['whiteFrequencyAt1s', 'flickerFloor'],
  },
  {
    id: 'caesium-high-performance',
    name: 'Caesium, high-performance',
    noise: { whitePhaseNs: 0.1, whiteFrequencyAt1s: 8.5e-12, flickerFloor: 1e-14, randomWalkAt1d: 0, driftPerDay: 0 },
    source: 'Microchip 5071A with the high-performance tube: its data sheet (DS00002980D), as Kshana quotes it.',
  },
  {
    id: 'maser',
    name: 'Hydrogen maser',
    noise: {
      whitePhaseNs: 0.02,
      whiteFrequencyAt1s: 4.2e-14,
      flickerFloor: 1.5e-15,
      randomWalkAt1d: 0,
      driftPerDay: 1e-15,
    },
    source:
      "Microchip MHM 2020, as the PAC-SWaP table quotes its data sheet; drift as specified for the USNO's masers.",
  },
  {
    id: 'optical',
    name: 'Transportable optical',
    noise: { whitePhaseNs: 1e-5, whiteFrequencyAt1s: 5e-16, flickerFloor: 2.1e-18, randomWalkAt1d: 0, driftPerDay: 0 },
    source: "PTB's strontium lattice clock (Nosske and others, 2025), with its systematic uncertainty as the floor.",
  },
];

const OTHER_NAMES = new Map([
  ['csac', 'chip-scale'],
  ['rb', 'rubidium'],
  ['cs', 'caesium'],
  ['caesium-standard', 'caesium'],
  ['5071a', 'caesium-high-performance'],
  ['hydrogen-maser', 'maser'],
]);

const plain = (name: string): string => name.trim().toLowerCase().replace('cesium', 'caesium').replace(/\s+/g, '-');

/** One of the user's own clocks or a preset, by its id or its name. */
export function findClock(name: string, own: readonly Clock[] = []): Clock {
  const clocks = [...own, ...CLOCK_PRESETS];
  const wanted = OTHER_NAMES.get(plain(name)) ?? plain(name);
  const clock =
    clocks.find(({ id }) => id === name) ?? clocks.find((each) => [plain(each.id), plain(each.name)].includes(wanted));
  if (clock) return clock;
  throw new InputError(`There is no clock "${name}". Choose one of ${clocks.map(({ id }) => id).join(', ')}.`);
}

/** The kind of a campaign's master; undefined if its noise does not count. */
export function masterClockOf({ masterClock }: Campaign, own?: readonly Clock[]): Clock | undefined {
  return masterClock === undefined ? undefined : findClock(masterClock, own);
}

/** Where a clock's figures come from, with the model-recalled ones named. */
export function describeSource({ source, recalled = [] }: Clock): string {
  const names = recalled.map((key) => NOISE_LABELS[key].toLowerCase());
  return names.length === 0 ? source : `${source} Model-recalled: ${names.join(', ')}.`;
}
