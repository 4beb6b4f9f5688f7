import { AstroTime } from 'astronomy-engine';

/** A time for astronomy-engine with both its TT and its UT at `ttDays` since J2000, in place of its own guess at ΔT. */
export function astroTime(ttDays: number): AstroTime {
  return Object.assign(new AstroTime(ttDays), { tt: ttDays });
}
