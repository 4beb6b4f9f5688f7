/** Earth-fixed coordinates in metres: z to the north pole, x to longitude 0. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const scale = (a: Vector, factor: number): Vector => ({ x: a.x * factor, y: a.y * factor, z: a.z * factor });
export const unit = (a: Vector): Vector => scale(a, 1 / norm(a));

/** a + factor × b */
export function add(a: Vector, b: Vector, factor = 1): Vector {
  return { x: a.x + factor * b.x, y: a.y + factor * b.y, z: a.z + factor * b.z };
}

export const subtract = (a: Vector, b: Vector): Vector => add(a, b, -1);

/** The unit vector at a latitude and longitude (or declination and right ascension), in radians. */
export function direction(lat: number, lon: number): Vector {
  return { x: Math.cos(lat) * Math.cos(lon), y: Math.cos(lat) * Math.sin(lon), z: Math.sin(lat) };
}

// Each turns the vector, not the axes: anticlockwise as seen from the tip of the axis, by an angle in radians.

export function turnAboutX({ x, y, z }: Vector, angle: number): Vector {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x, y: cos * y - sin * z, z: sin * y + cos * z };
}

export function turnAboutZ({ x, y, z }: Vector, angle: number): Vector {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: cos * x - sin * y, y: sin * x + cos * y, z };
}

export function turnAboutY({ x, y, z }: Vector, angle: number): Vector {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: cos * x + sin * z, y, z: cos * z - sin * x };
}
