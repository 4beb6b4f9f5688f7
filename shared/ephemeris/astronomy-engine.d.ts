// This version's package.json hides its own typings. These are the parts in use: lengths in au, times in days.
declare module 'astronomy-engine' {
  export type Body = 'Sun' | 'Mercury' | 'Venus' | 'Mars' | 'Jupiter' | 'Saturn' | 'Uranus' | 'Neptune';
  export class AstroTime {
    constructor(utDaysSinceJ2000: number);
    tt: number;
  }
  export function GeoMoon(time: AstroTime): Record<'x' | 'y' | 'z', number>;
  export function HelioState(body: Body, time: AstroTime): Record<'x' | 'y' | 'z' | 'vx' | 'vy' | 'vz', number>;
  export function MassProduct(body: Body): number;
  export function Rotation_EQD_EQJ(time: AstroTime): { rot: number[][] };
  /** In hours. */
  export function SiderealTime(time: AstroTime): number;
}
