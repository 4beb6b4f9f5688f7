import L from 'leaflet';
import { MEAN_RADIUS_M } from '../../shared/earth/constants';
import { wrapLongitude, type LatLon } from '../../shared/earth/ellipsoid';
import { airportAsPlace, siteOf, type Site } from '../../shared/places/named-place';
import {
  appendWaypoint,
  changePlace,
  insertWaypoint,
  removeWaypoint,
  waypointAt,
} from '../../shared/plan/editing/edits';
import { isNamedByPosition } from '../../shared/plan/editing/names';
import { isOverflown, scheduleOf } from '../../shared/plan/editing/schedule';
import { nameAt } from '../../shared/plan/pending-heights';
import type { Plan } from '../../shared/project/plan';
import { parseUtc } from '../../shared/time/utc';
import { formatLatLon } from '../../shared/units/format';
import { api } from '../state/api';
import { drag } from '../state/drag.svelte';
import type { Session } from '../state/session.svelte';
import type { Stage } from '../state/stage.svelte';
import { Pins } from './pins';
import type { TrackLayer } from './track-layer';

const SNAP_PX = 9;
const FARTHEST_SNAP_M = 150_000;
const KEY_STEPS_PX: Record<string, [number, number]> = {
  ArrowLeft: [-6, 0],
  ArrowRight: [6, 0],
  ArrowUp: [0, -6],
  ArrowDown: [0, 6],
};

function pointOf({ lat, lng }: L.LatLng): LatLon {
  const rounded = (degrees: number): number => Number(degrees.toFixed(5));
  return { latDeg: rounded(Math.max(-90, Math.min(90, lat))), lonDeg: rounded(wrapLongitude(lng)) };
}

/** The airport that a click was meant for, if one is within a few pixels. */
async function airportAt(map: L.Map, at: L.LatLng): Promise<Site | undefined> {
  const reachM = map.distance(at, map.unproject(map.project(at).add([SNAP_PX, 0]))) || MEAN_RADIUS_M;
  const withinM = Math.min(reachM, FARTHEST_SNAP_M);
  const airport = await api.nearestAirport({ point: pointOf(at), withinM, largeFirst: true });
  return airport ? siteOf(airportAsPlace(airport)) : undefined;
}

/** Draws the edited plan with the mouse: a click adds a waypoint, and dragging moves one or pulls one out of a leg. */
export class RouteEditor {
  readonly #map: L.Map;
  readonly #session: Session;
  readonly #stage: Stage;
  readonly #pins: Pins;
  /** Edits wait for the airport search, but must be made in the order of the clicks. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(map: L.Map, tracks: TrackLayer, session: Session, stage: Stage) {
    [this.#map, this.#session, this.#stage] = [map, session, stage];
    this.#pins = new Pins(map, 'waypoint', (marker, index) => this.#attach(marker, index));
    map.getContainer().addEventListener('pointerdown', (event) => this.#pullLeg(event, tracks), { capture: true });
  }

  show(plan: Plan | undefined, color: string): void {
    this.#pins.show(
      plan?.waypoints.map((waypoint, index) => ({
        ...waypoint,
        label: isNamedByPosition(waypoint) ? String(index + 1) : waypoint.name,
        color: isOverflown(plan, index) ? 'var(--muted)' : color,
        title: `Waypoint ${index + 1}, ${waypoint.name}. Arrow keys move it, Delete removes it.`,
      })) ?? [],
    );
  }

  /** Adds a waypoint at the end: a stop at an airport, and elsewhere a point that a flight passes over. */
  append(at: L.LatLng): void {
    this.#withAirport(at, (airport) => {
      const waypoint = { ...waypointAt(pointOf(at)), ...airport, stop: airport !== undefined };
      this.#stage.editPlan('Add waypoint', (plan) => appendWaypoint(plan, waypoint));
    });
  }

  /** Puts the selected trip's master at the airport that was clicked, or else on the ground there. */
  placeMaster(at: L.LatLng): void {
    this.#stage.pickingMaster = false;
    const point = pointOf(at);
    const bare: Site = { name: formatLatLon(point), ...point, heightM: 0, heightSigmaM: 0, heightSource: 'pending' };
    this.#withAirport(at, (master = bare) =>
      this.#stage.editTrip('Move master clock', (trip) => ({ ...trip, master })),
    );
  }

  #withAirport(at: L.LatLng, edit: (airport?: Site) => void): void {
    const search = airportAt(this.#map, at);
    this.#queue = this.#queue.then(() => this.#session.attempt(async () => edit(await search)));
  }

  #move(label: string, index: number, at: L.LatLng, gesture?: object): void {
    const point = pointOf(at);
    const change = (plan: Plan): Plan =>
      changePlace(plan, index, { ...point, name: nameAt(plan.waypoints[index], point), heightSource: 'pending' });
    this.#stage.editPlan(label, change, gesture);
  }

  /** Ends a drag. Only a flight's waypoint snaps to an airport: a drive or a balloon goes just where it is put. */
  #drop(label: string, index: number, at: L.LatLng, gesture: object): void {
    drag.active = false;
    const legs = this.#stage.editedPlan?.legs.slice(Math.max(0, index - 1), index + 1) ?? [];
    if (legs.every(({ mode }) => mode !== 'flight') && legs.length > 0) return;
    const dropped = this.#stage.editedPlan?.waypoints[index];
    this.#withAirport(at, (airport) => {
      // The drag may have been undone meanwhile.
      const now = this.#stage.editedPlan?.waypoints[index];
      if (!airport || now?.latDeg !== dropped?.latDeg || now?.lonDeg !== dropped?.lonDeg) return;
      this.#stage.editPlan(label, (plan) => changePlace(plan, index, { ...airport, stop: true }), gesture);
    });
  }

  #attach(marker: L.Marker, index: number): void {
    let gesture = {};
    const remove = (): void => this.#stage.editPlan('Delete waypoint', (plan) => removeWaypoint(plan, index));
    marker.on({
      dragstart: () => ([gesture, drag.active] = [{}, true]),
      drag: () => this.#move('Move waypoint', index, marker.getLatLng(), gesture),
      dragend: () => this.#drop('Move waypoint', index, marker.getLatLng(), gesture),
      // An undo may take the pin away under the hand, and the drag then has no end.
      remove: () => (drag.active = false),
      contextmenu: remove,
      click: () => marker.getElement()?.focus(),
      keydown: ({ originalEvent: event }: L.LeafletKeyboardEvent) => {
        const step = KEY_STEPS_PX[event.key];
        if (step)
          this.#move('Move waypoint', index, this.#map.unproject(this.#map.project(marker.getLatLng()).add(step)));
        else if (event.key === 'Delete' || event.key === 'Backspace') remove();
        else return;
        L.DomEvent.stop(event);
      },
    });
  }

  #pullLeg(down: PointerEvent, tracks: TrackLayer): void {
    const [map, stage, plan] = [this.#map, this.#stage, this.#stage.editedPlan];
    if (!plan || stage.pickingMaster || down.button !== 0 || (down.target as Element).closest('.pin, .leaflet-control'))
      return;
    const hit = tracks.hit(map, map.mouseEventToLatLng(down));
    if (!hit || hit.id !== this.#session.trip?.id || plan.legs.length === 0) return;
    const timeS = parseUtc(plan.startUtc) + hit.elapsedS;
    const legIndex = Math.max(
      0,
      scheduleOf(plan).findLastIndex(({ fromS }) => fromS <= timeS),
    );
    const gesture = new AbortController();
    let pulled = false;

    const pull = (event: PointerEvent): void => {
      const at = map.mouseEventToLatLng(event);
      if (pulled) return this.#move('Insert waypoint', legIndex + 1, at, gesture);
      if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < 4) return;
      pulled = drag.active = true;
      const waypoint = waypointAt(pointOf(at));
      stage.editPlan('Insert waypoint', (old) => insertWaypoint(old, legIndex, waypoint), gesture);
    };
    const release = (event: PointerEvent): void => {
      gesture.abort();
      map.dragging.enable();
      if (!pulled) return;
      this.#drop('Insert waypoint', legIndex + 1, map.mouseEventToLatLng(event), gesture);
      // The click that ends the drag must not add a waypoint as well.
      addEventListener('click', (click) => click.stopPropagation(), { capture: true, signal: AbortSignal.timeout(1) });
    };
    map.dragging.disable();
    addEventListener('pointermove', pull, { signal: gesture.signal });
    addEventListener('pointerup', release, { signal: gesture.signal });
    addEventListener('pointercancel', release, { signal: gesture.signal });
  }
}
