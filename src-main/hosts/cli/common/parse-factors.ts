import { InputError } from '../../../../shared/errors';
import { AS_IT_IS, FACTOR_LIMITS, FACTORS, type Factors } from '../../../../shared/project/what-if';

/** Reads "height=2,speed=0.5,spin=0". A factor that is left out is 1. */
export function parseFactors(text: string): Factors {
  const given: Partial<Factors> = {};
  for (const part of text.split(',')) {
    const [, word, digits] = /^\s*(\w+)\s*=\s*([-+]?[\d.]+(?:e[-+]?\d+)?)\s*$/i.exec(part.replace('−', '-')) ?? [];
    const [name, value] = [FACTORS.find((factor) => factor === word?.toLowerCase()), Number(digits)];
    if (!name || Number.isNaN(value))
      throw new InputError(`--what-if takes plain factors, like height=2,speed=0.5,spin=0, and not "${part}".`);
    if (name in given) throw new InputError(`--what-if gives ${name} twice.`);
    const [least, most] = FACTOR_LIMITS[name];
    if (value < least || value > most)
      throw new InputError(`--what-if ${name} is a factor, and must be from ${least} to ${most}.`);
    given[name] = value;
  }
  return { ...AS_IT_IS, ...given };
}
