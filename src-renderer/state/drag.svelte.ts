/** Whether a waypoint is being dragged. Meanwhile, whatever is not the gain or the path waits. */
export const drag = $state({ active: false });
