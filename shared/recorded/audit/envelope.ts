// What vehicles can do. The figures are round ones, model-recalled, and set wide of ordinary travel.

/** Road traffic is slower than this, and all but the fastest trains and winds slower than that. */
export const [FLYING_MS, FASTEST_GROUND_MS] = [45, 100];
/** A car in a queue, a walker, or an aircraft that taxies. */
export const AT_REST_MS = 15;
/** An airliner in the strongest jet stream is slower than this over the ground. */
export const FASTEST_AIRLINER_MS = 420;
/** A pressurised cabin is kept below 8000 ft, and no airfield or town lies above 5100 m. */
export const [HIGHEST_CABIN_M, HIGHEST_TOWN_M] = [2700, 5100];
/** Flight is level if it climbs or sinks by less than this. */
export const LEVEL_MS = 2;
/** The air's density falls by e over this height, in the troposphere. */
const DENSITY_SCALE_M = 10_000;
/** 250 kt, the limit below 10 000 ft; and 300 kt, at which an airliner descends above that. */
const [LOW_AIRSPEED_MS, AIRSPEED_MS] = [129, 155];

/** Research aircraft keep up nearly this just above the sea. */
const LOW_LEVEL_MS = 176;

/** The ground speed that an aircraft keeps up at a height with its usual airspeed at most, and no wind. */
export function briskSpeedMS(heightM: number): number {
  const airspeedMS = heightM < HIGHEST_CABIN_M ? LOW_AIRSPEED_MS : AIRSPEED_MS;
  return airspeedMS * Math.exp(Math.min(heightM, 30_000) / (2 * DENSITY_SCALE_M));
}

/** Whether a speed is more than that with a strong wind behind it. */
export function tooLowFor(speedMS: number, heightM: number): boolean {
  return speedMS > Math.max(LOW_LEVEL_MS, briskSpeedMS(heightM) + 15 + heightM / 150);
}

/** Only balloons stay above this, at the speed of the wind; and nothing but free fall above that. */
export const [AIRCRAFT_CEILING_M, BALLOON_CEILING_M] = [23_000, 55_000];
