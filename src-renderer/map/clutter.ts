// What stands on the map besides its canvases: pins, their labels and the controls.
import { overlap, type Rect } from '../../shared/map/label-layout';

const SIDES = ['below', 'left', 'right', 'above'];

const within = (container: HTMLElement, selector: string): HTMLElement[] => [
  ...(container.closest('section')?.querySelectorAll<HTMLElement>(selector) ?? []),
];

/** Where they are on the map, and what the pins say. */
export function clutterIn(container: HTMLElement): { taken: Rect[]; names: string[] } {
  const { x, y } = container.getBoundingClientRect();
  return {
    taken: within(container, '.pin, .pin span, .leaflet-control, .tools')
      .map((element) => element.getBoundingClientRect())
      .map(({ left, top, right, bottom }) => ({ left: left - x, top: top - y, right: right - x, bottom: bottom - y })),
    names: within(container, '.pin span').map(({ textContent }) => textContent),
  };
}

/** Moves the master's label to the first side of its pin where nothing covers it. */
export function uncoverMaster(container: HTMLElement): void {
  const [label] = within(container, '.pin.master span');
  if (!label) return;
  const others = within(container, '.waypoint, .waypoint span, .clock span, .leaflet-control, .tools').map((element) =>
    element.getBoundingClientRect(),
  );
  const isFree = (side: string): boolean => {
    label.dataset.side = side;
    const rect = label.getBoundingClientRect();
    return !others.some((other) => overlap(rect, other));
  };
  label.dataset.side = SIDES.find(isFree) ?? SIDES[0];
}
