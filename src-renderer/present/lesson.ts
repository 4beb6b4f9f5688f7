// The words and numbers beside the globe.
import { norm } from '../../shared/numbers/vector';
import { decimalsFor, formatQuantity, formatSigned, type UnitSystem } from '../../shared/units/format';
import { caveatOf } from '../result/caveat';
import { measuredOf } from '../result/measured-row';
import type { Color } from '../theme/colors';
import type { Frame, Shot } from './player.svelte';
import { isSamePlace, timesOver, type Scene } from './scene';
import { masterMoment, velocityOf, type Traveller } from './traveller';

export interface Reading {
  name: string;
  color: Color;
  /** Its part in the lesson, such as "with the spin". */
  role: string;
  /** Where it is, or at the end what was measured. */
  status: string;
  gain: string;
  speed: string;
  /** Of the greatest speed in the scene. */
  speedShare: number;
  /** An aircraft between two flights. */
  parked?: boolean;
}

/** Above this, a height is given as a distance. */
const SPACE_M = 100_000;
const ROLES = {
  space: {
    east: 'with the spin: moves faster',
    west: 'against the spin: moves slower',
    neither: '',
    parked: 'parked: carried by the spin',
  },
  ground: { east: 'going east', west: 'going west', neither: '', parked: 'parked' },
};

export function captionOf({ travellers }: Scene, frame: Frame): { headline: string; reason: string } {
  const spinMatters = travellers.some(({ shown }) => {
    const { direction, terms } = shown.view.prediction;
    return direction !== 'neither' && 4 * Math.abs(terms.sagnacNs) > Math.abs(terms.gravityNs);
  });
  if (frame === 'ground')
    return {
      headline: 'From the ground, the spin is hidden',
      reason:
        'In this turning frame the master stands still, yet the readings are the same. The spin shows as the Sagnac term: a loss going east, a gain going west.',
    };
  if (!spinMatters)
    return {
      headline: 'A higher clock ticks faster, and a faster one slower',
      reason: 'The spin carries every clock eastward, the master too. Only the differences in height and speed count.',
    };
  return {
    headline: 'The faster a clock moves, the slower it ticks',
    reason:
      'The spin carries the master east. Going east adds to that speed, and going west takes from it. Height makes a clock tick faster either way.',
  };
}

/** What the picture does not show as it was. */
export function smallPrintOf({ travellers, heightZoom }: Scene): string[] {
  const caveat = caveatOf(travellers.map(({ shown }) => shown));
  return [heightZoom > 1 ? `Heights drawn × ${heightZoom}` : 'Heights to scale', caveat].filter(Boolean);
}

/** A clock that has arrived shows its mean speed under way, which is what its reading came from. */
function speedOf(traveller: Traveller, { elapsedS, blurS, space }: Shot): { speedMS: number; mean: boolean } {
  const times =
    elapsedS < traveller.durationS ? [] : timesOver(traveller.durationS).filter((atS) => traveller.isUnderWay(atS));
  const moments = times.length > 0 ? times.map((atS) => traveller.at(atS)) : [traveller.at(elapsedS, blurS)];
  const sumMS = moments.reduce((sum, moment) => sum + norm(velocityOf(moment, space)), 0);
  return { speedMS: sumMS / moments.length, mean: times.length > 0 };
}

function whereaboutsOf(traveller: Traveller, { elapsedS }: Shot, units: UnitSystem): string {
  const overM = traveller.at(elapsedS).heightM - traveller.shown.view.prediction.master.heightM;
  // An airport's height is no news beside that of a flight.
  const leastM = traveller.flies ? traveller.topHeightM / 5 : 1;
  const height = formatQuantity(Math.abs(overM), overM > SPACE_M ? 'distance' : 'height', units);
  return `${traveller.whereAt(elapsedS)}${Math.abs(overM) < leastM ? '' : `, ${height} ${overM > 0 ? 'up' : 'down'}`}`;
}

/** The master's reading, and then each traveller's. */
export function readingsOf(scene: Scene, shot: Shot, units: UnitSystem): Reading[] {
  const [master] = scene.masters;
  const moving = (speedMS: number, mean = false): Pick<Reading, 'speed' | 'speedShare'> => ({
    speed: `${mean ? 'mean ' : ''}${formatQuantity(speedMS, 'speed', units)}`,
    speedShare: speedMS / scene.topSpeedMS,
  });
  // Four digits can be read while they run.
  const largestNs = Math.max(1, ...scene.travellers.map(({ shown }) => Math.abs(shown.view.prediction.gainNs)));
  const decimals = Math.max(0, 3 - Math.floor(Math.log10(largestNs)));
  const travellers = scene.travellers.map((traveller): Reading => {
    const { trip, view, color } = traveller.shown;
    const { direction, uncertaintyNs, master: own } = view.prediction;
    const measured = shot.elapsedS >= traveller.durationS && measuredOf(traveller.shown);
    const { speedMS, mean } = speedOf(traveller, shot);
    const parked = traveller.flies && !mean && !traveller.isUnderWay(shot.elapsedS);
    return {
      name: trip.name,
      color,
      parked,
      role: isSamePlace(own, master)
        ? ROLES[shot.space > 0.5 ? 'space' : 'ground'][parked ? 'parked' : direction]
        : `master at ${own.name}`,
      status: measured
        ? `Measured ${measured.text} ns${measured.mark ? `, ${measured.mark}` : ''}`
        : whereaboutsOf(traveller, shot, units),
      gain: formatSigned(traveller.gainAt(shot.elapsedS), Math.min(decimalsFor(uncertaintyNs), decimals)),
      ...moving(speedMS, mean),
    };
  });
  const home = moving(norm(velocityOf(masterMoment(master), shot.space)));
  return [
    {
      name: 'Master',
      color: 'text',
      role: shot.space > 0.5 ? 'carried by the spin' : 'stands still',
      status: master.name,
      gain: '0',
      ...home,
    },
    ...travellers,
  ];
}
