import earthSeries from 'astronomia/data/vsop87Bearth';
import { Planet } from 'astronomia/planetposition';
import { GeoMoon, HelioState, MassProduct, type Body } from 'astronomy-engine';
import { GM } from '../earth/constants';
import { SECONDS_PER_DAY } from '../units/quantities';
import { type Vector, add, direction, norm, scale, subtract, turnAboutX } from '../numbers/vector';
import { astroTime } from './astro-time';
import { AU_M, J2000_MJD, JD_OF_MJD_0, MOON_GM, OBLIQUITY, SUN_GM } from './constants';

/** A body other than the Earth. */
interface Attractor {
  /** m³/s² */
  gm: number;
  /** From the Earth's centre. */
  positionM: Vector;
  /** Relative to the barycentre. */
  velocityMS: Vector;
}

/** The solar system at one time, on the axes of the J2000 equator. */
export interface SolarSystem {
  /** The paper's v_e: the velocity of the Earth's centre relative to the barycentre. */
  earthVelocityMS: Vector;
  sun: Attractor;
  /** The Sun, the Moon and the planets. */
  bodies: Attractor[];
}

// The Earth needs all of VSOP87: a shortened series makes Eq. (12) drift by tens of microseconds.
// The other bodies weigh so little in it that astronomy-engine's short series do.
const earth = new Planet({ ...earthSeries, type: 'B' });
const PLANETS: Body[] = ['Mercury', 'Venus', 'Mars', 'Jupiter', 'Saturn', 'Uranus', 'Neptune'];
/** A power of two, so that adding it to a Julian date is exact. */
const HALF_STEP_DAYS = 2 ** -11;

function earthFromSun(julianDate: number): Vector {
  const { lon, lat, range } = earth.position2000(julianDate);
  return turnAboutX(scale(direction(lat, lon), range * AU_M), OBLIQUITY);
}

/** `ttDays` counts TT from J2000. TDB would do as well. */
export function solarSystemAt(ttDays: number): SolarSystem {
  const julianDate = JD_OF_MJD_0 + J2000_MJD + ttDays;
  const [before, after] = [earthFromSun(julianDate - HALF_STEP_DAYS), earthFromSun(julianDate + HALF_STEP_DAYS)];
  const earthM = scale(add(before, after), 0.5);
  const earthMS = scale(subtract(after, before), 0.5 / HALF_STEP_DAYS / SECONDS_PER_DAY);
  const time = astroTime(ttDays);

  // Velocities are relative to the Sun at first. The Moon's own, 1 km/s, moves the barycentre by 0.04 mm/s.
  const heliocentric: Attractor[] = [
    { gm: SUN_GM, positionM: scale(earthM, -1), velocityMS: { x: 0, y: 0, z: 0 } },
    { gm: MOON_GM, positionM: scale(GeoMoon(time), AU_M), velocityMS: earthMS },
    ...PLANETS.map((planet) => {
      const state = HelioState(planet, time);
      return {
        gm: (SUN_GM * MassProduct(planet)) / MassProduct('Sun'),
        positionM: subtract(scale(state, AU_M), earthM),
        velocityMS: scale({ x: state.vx, y: state.vy, z: state.vz }, AU_M / SECONDS_PER_DAY),
      };
    }),
  ];
  const momentum = heliocentric.reduce((sum, body) => add(sum, body.velocityMS, body.gm), scale(earthMS, GM));
  const barycentreMS = scale(momentum, 1 / heliocentric.reduce((sum, body) => sum + body.gm, GM));
  const bodies = heliocentric.map((body) => ({ ...body, velocityMS: subtract(body.velocityMS, barycentreMS) }));
  return { earthVelocityMS: subtract(earthMS, barycentreMS), sun: bodies[0], bodies };
}

/** The paper's φ_r of Eq. (3), negative, in m²/s²: the potential of all bodies but the Earth, at a geocentric point. */
export function outerPotential({ bodies }: SolarSystem, pointM: Vector = { x: 0, y: 0, z: 0 }): number {
  return bodies.reduce((sum, { gm, positionM }) => sum - gm / norm(subtract(positionM, pointM)), 0);
}
