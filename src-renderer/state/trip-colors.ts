import type { Direction } from '../../shared/trip/prediction';
import type { Color } from '../theme/colors';

/** Warm colours go east and cool ones west. The first of each is never lent to a trip of another direction. */
const FAMILIES: Record<Direction, Color[]> = {
  east: ['east', 'crimson', 'gold'],
  west: ['west', 'teal', 'slate'],
  neither: ['neither', 'green', 'magenta'],
};
const SPARE: Color[] = ['green', 'magenta', 'teal', 'gold', 'crimson', 'slate', 'neither'];

/** A colour for each trip, all different for as long as the palette lasts. Earlier trips choose first. */
export function tripColors(directions: readonly Direction[]): Color[] {
  const taken = new Set<Color>();
  return directions.map((direction, index) => {
    const color = [...FAMILIES[direction], ...SPARE].find((each) => !taken.has(each)) ?? SPARE[index % SPARE.length];
    taken.add(color);
    return color;
  });
}
