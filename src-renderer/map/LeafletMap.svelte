<!-- The map in one projection. Leaflet cannot change projection, so the parent makes a new one for each. -->
<script lang="ts">
  import L from 'leaflet';
  import 'leaflet/dist/leaflet.css';
  import { onMount, untrack } from 'svelte';
  import { wrapLongitude, type LatLon } from '../../shared/earth/ellipsoid';
  import { WORLD } from '../../shared/map/frame';
  import { interpolate } from '../../shared/numbers/columns';
  import type { MapWindow } from '../../shared/trip/view';
  import { api } from '../state/api';
  import { drag } from '../state/drag.svelte';
  import { QUANTITIES, readout } from '../state/quantities';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { useStage, type ShownTrip } from '../state/stage.svelte';
  import { palette, type Color } from '../theme/colors';
  import type { Pen, Size } from '../ui/pen';
  import { BaseLayer, type Scenery } from './base-layer';
  import { clutterIn, uncoverMaster } from './clutter';
  import type { Coloring } from './coloring';
  import { fitPaths, goTo, type Aim } from './fit';
  import { LabelLayer, type Lettering } from './label-layer';
  import './map.css';
  import { Pins } from './pins';
  import type { Projection } from './projections';
  import { RouteEditor } from './route-editor';
  import { boxOf } from './sheet';
  import type { Tiles } from './tiles';
  import { TrackLayer } from './track-layer';

  interface Props {
    projection: Projection;
    coloring?: Coloring;
    tiles?: Tiles;
    /** What the next fit shows in place of the trips. */
    aim?: Aim;
    /** Hears where the pointer is, and that it has left. */
    onpoint: (point?: LatLon) => void;
  }

  /** Names make room for pins and tracks once those have held still for this long. */
  const CALM_MS = 200;
  /** Painting the land would hold up the first result, so it waits for that, though no longer than this. */
  const LAND_WAITS_MS = 600;

  const { projection, coloring, tiles, aim, onpoint }: Props = $props();
  const session = useSession();
  const stage = useStage();
  let container: HTMLDivElement;
  let parts = $state.raw<{
    map: L.Map;
    base: BaseLayer;
    labels: LabelLayer;
    tracks: TrackLayer;
    editor: RouteEditor;
    clocks: Pins;
    master: Pins;
  }>();
  let inView = $state.raw<MapWindow>();
  let overTrack = $state(false);
  let width = $state(0);
  let height = $state(0);
  let landIsDue = $state(false);
  let fitted = -1;
  /** Whether the map still stands as it was fitted. If so, it is fitted again when its size changes. */
  let asFitted = false;

  // These two are derived apart, so that an edit of the project or a move of the map repaints nothing.
  const terrain = $derived(session.project.terrain);
  const hideNames = $derived(session.map.hideNames ?? false);
  const scenery: Scenery = $derived({ color: palette(), theme: session.preferences.theme, terrain, tiles });
  const lettering: Lettering = $derived({ color: palette(), units: session.preferences.units, hideNames });

  const detail = query(
    () => {
      const { selected, editedPlan } = stage;
      return (
        selected?.view.thinned && !editedPlan && inView && { trip: session.inputsOf(selected.trip), window: inView }
      );
    },
    async (request: Parameters<typeof api.seriesDetail>[0]) => ({
      ...request,
      series: await api.seriesDetail(request),
    }),
  );

  const masterPins = $derived.by(() => {
    const master = stage.selected?.view.prediction.master;
    return master ? [{ ...master, label: 'Master', color: 'text' as const, isMaster: true }] : [];
  });

  const clockPins = $derived(
    stage.shown.flatMap((shown) => {
      const { cursorS } = stage;
      if (cursorS === undefined) return [];
      const { elapsedS, latDeg, lonDeg } = shown.view.series;
      const label = `${readout(shown, QUANTITIES.gain, cursorS, session.preferences.units)} ns`;
      const at = { latDeg: interpolate(elapsedS, latDeg, cursorS), lonDeg: interpolate(elapsedS, lonDeg, cursorS) };
      return [{ ...at, label, color: inkOf(shown) }];
    }),
  );

  const isRelated = ({ trip }: ShownTrip): boolean => stage.related.some((other) => other.trip === trip);

  /** While colour means a quantity, nothing else on the map has any. */
  function inkOf(shown: ShownTrip): Color {
    return !coloring ? shown.color : isRelated(shown) ? 'text' : 'muted';
  }

  function windowOf(map: L.Map): MapWindow {
    const [scale, size] = [2 ** map.getZoom(), map.getSize().multiplyBy(1.6)];
    const origin = map.getPixelBounds().getCenter().subtract(size.divideBy(2));
    return { ...boxOf({ origin, scale, width: size.x, height: size.y }, projection), pixelDeg: 360 / WORLD / scale };
  }

  /** Nothing on a control, or beyond the edge of the world. */
  function pointAt(map: L.Map, { latlng, layerPoint, originalEvent }: L.LeafletMouseEvent): LatLon | undefined {
    if ((originalEvent.target as Element).closest('.leaflet-control')) return undefined;
    const isOnEarth = map.latLngToLayerPoint(latlng).distanceTo(layerPoint) < 2;
    return isOnEarth ? { latDeg: latlng.lat, lonDeg: wrapLongitude(latlng.lng) } : undefined;
  }

  /** Draws what the map shows on a picture. */
  export async function draw(pen: Pen, size: Size): Promise<void> {
    const { drawMap } = await import('./map-picture');
    const pins = [...masterPins, ...clockPins];
    if (parts) await drawMap(pen, size, { ...parts, projection, scenery, lettering, pins, ramp: coloring });
  }

  onMount(() => {
    const map = L.map(container, {
      crs: projection.crs,
      zoomSnap: 0,
      minZoom: 0,
      maxZoom: 17,
      wheelPxPerZoomLevel: 45,
      doubleClickZoom: false,
      boxZoom: false,
      attributionControl: false,
    }).setView([20, 0], 1);
    const tracks = new TrackLayer(projection).addTo(map);
    const editor = new RouteEditor(map, tracks, session, stage);
    const hover = (event?: L.LeafletMouseEvent): void => {
      const hit = event && tracks.hit(map, event.latlng);
      onpoint(event && pointAt(map, event));
      overTrack = hit !== undefined;
      stage.hoverS = stage.editedPlan ? undefined : hit?.elapsedS;
    };
    map.on({
      mousemove: (event) => hover(event.originalEvent.buttons === 0 ? event : undefined),
      mouseout: () => hover(),
      movestart() {
        asFitted = false;
        onpoint();
      },
      moveend() {
        inView = windowOf(map);
        const { lat, lng } = map.getCenter();
        if (fitted >= 0) session.map = { ...session.map, centre: { latDeg: lat, lonDeg: lng }, zoom: map.getZoom() };
      },
      click({ latlng }) {
        const hit = tracks.hit(map, latlng);
        if (stage.pickingMaster) editor.placeMaster(latlng);
        else if (stage.editedPlan) editor.append(latlng);
        else if (hit && hit.id === session.trip?.id) stage.sliderS = hit.elapsedS;
        else if (hit) session.select(hit.id);
      },
    });
    const base = new BaseLayer(projection).addTo(map);
    const labels = new LabelLayer(projection, (sheet) => ({ ...clutterIn(container), lines: tracks.linesOn(sheet) }));
    labels.addTo(map);
    parts = { map, base, labels, tracks, editor, clocks: new Pins(map, 'clock'), master: new Pins(map, 'master') };
    // The map holds still once a hand has been on it.
    container.addEventListener('pointerdown', () => (asFitted = false), { capture: true });
    return () => map.remove();
  });

  $effect(() => {
    if (stage.shown.length > 0) landIsDue = true;
    const timer = landIsDue ? undefined : setTimeout(() => (landIsDue = true), LAND_WAITS_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => void (landIsDue && parts?.base.show(scenery)));
  $effect(() => parts?.labels.show(lettering));

  $effect(() => {
    void [stage.shown, stage.editedPlan, clockPins, inView];
    if (drag.active) return;
    const timer = setTimeout(() => {
      uncoverMaster(container);
      parts?.labels.redraw();
    }, CALM_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (!parts || !projection.repeats) return;
    const metric = session.preferences.units === 'metric';
    const scale = L.control.scale({ metric, imperial: !metric, maxWidth: 90 }).addTo(parts.map);
    return () => scale.remove();
  });

  $effect(() => {
    const { fits } = stage;
    // The bound size lags a frame behind when the page is hidden.
    if (!parts || width === 0 || height === 0 || container.clientWidth === 0) return;
    const { map } = parts;
    untrack(() => {
      map.invalidateSize();
      if (fits === fitted && !asFitted) return;
      fitted = fits;
      if (aim) return goTo(map, projection, aim);
      const paths = stage.shown
        .toSorted((a, b) => Number(b.selected) - Number(a.selected))
        .map(({ view }) => view.series);
      const start = stage.editedPlan?.waypoints.at(0);
      fitPaths(
        map,
        projection,
        start && !stage.selected ? [{ latDeg: [start.latDeg], lonDeg: [start.lonDeg] }] : paths,
      );
      asFitted = true;
    });
  });

  $effect(() => {
    const tracks = stage.shown.map((shown) => {
      const { trip, view, selected } = shown;
      const close = detail.value?.trip.path === trip.path && detail.value.trip.master === trip.master;
      return {
        id: trip.id,
        series: (close && detail.value?.series) || view.series,
        color: inkOf(shown),
        coloring: coloring && isRelated(shown) ? coloring : undefined,
        selected,
        stopsS: view.prediction.sections.flatMap(({ startsAfterS, durationS }) => [
          startsAfterS,
          startsAfterS + durationS,
        ]),
        changes: view.changes,
        highlight: selected ? stage.range : undefined,
      };
    });
    parts?.tracks.show(tracks, palette());
  });

  $effect(() => parts?.editor.show(stage.editedPlan, `var(--${stage.selected ? inkOf(stage.selected) : 'neither'})`));
  $effect(() => parts?.master.show(masterPins.map((pin) => ({ ...pin, color: `var(--${pin.color})` }))));
  $effect(() => parts?.clocks.show(clockPins.map((pin) => ({ ...pin, color: `var(--${pin.color})` }))));
</script>

<div
  class="frame"
  data-pointer={stage.pickingMaster || (stage.editedPlan && !overTrack) ? 'place' : overTrack ? 'track' : undefined}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <div bind:this={container} role="application" aria-label="Map. Arrow keys pan, plus and minus zoom."></div>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
  }

  .frame {
    z-index: 0;
  }
</style>
