// The window's light theme, since a report is for paper. A test holds this file to the window's colours and their order.

import type { Direction } from '../../shared/trip/prediction';

export const INKS = {
  text: '#171c24',
  muted: '#566070',
  accent: '#1f5bc4',
  good: '#17703f',
  warn: '#855400',
  bad: '#b3261e',
  east: '#b84a00',
  west: '#0b66b8',
  neither: '#7a3fbf',
  crimson: '#c0143c',
  gold: '#7d6a00',
  teal: '#00777a',
  slate: '#3c4668',
  green: '#357a12',
  magenta: '#b81d9b',
};
type Ink = keyof typeof INKS;

const FAMILIES: Record<Direction, Ink[]> = {
  east: ['east', 'crimson', 'gold'],
  west: ['west', 'teal', 'slate'],
  neither: ['neither', 'green', 'magenta'],
};
const SPARE: Ink[] = ['green', 'magenta', 'teal', 'gold', 'crimson', 'slate', 'neither'];

/** A colour for each trip, by its direction, and all different for as long as the palette lasts. */
export function tripInks(directions: readonly Direction[]): string[] {
  const taken = new Set<Ink>();
  return directions.map((direction, index) => {
    const ink = [...FAMILIES[direction], ...SPARE].find((each) => !taken.has(each)) ?? SPARE[index % SPARE.length];
    taken.add(ink);
    return INKS[ink];
  });
}
