<!-- The map in one projection. Leaflet cannot change projection, so the parent makes a new one for each. -->
<script lang="ts">
  import L from 'leaflet';
  import 'leaflet/dist/leaflet.css';
  import { onMount, untrack } from 'svelte';
  import { RAD_PER_DEG } from '../../shared/earth/constants';
  import type { MapWindow } from '../../shared/trip/view';
  import { interpolate } from '../../shared/numbers/columns';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { inputsOf, useSession } from '../state/session.svelte';
  import { QUANTITIES, readout } from '../state/quantities';
  import { useStage } from '../state/stage.svelte';
  import { palette } from '../theme/colors';
  import { BaseLayer } from './base-layer';
  import type { Coloring } from './coloring';
  import { fitPaths } from './fit';
  import './map.css';
  import { Pins } from './pins';
  import { WORLD, type Projection } from './projections';
  import { RouteEditor } from './route-editor';
  import { TrackLayer } from './track-layer';

  const { projection, coloring }: { projection: Projection; coloring?: Coloring } = $props();
  const session = useSession();
  const stage = useStage();
  let container: HTMLDivElement;
  let parts = $state.raw<{
    map: L.Map;
    base: BaseLayer;
    tracks: TrackLayer;
    editor: RouteEditor;
    clocks: Pins;
    master: Pins;
  }>();
  let inView = $state.raw<MapWindow>();
  let overTrack = $state(false);
  let width = $state(0);
  let height = $state(0);
  let fitted = -1;

  const detail = query(
    () => {
      const { selected, editedPlan } = stage;
      return selected?.view.thinned && !editedPlan && inView && { trip: inputsOf(selected.trip), window: inView };
    },
    async (request: Parameters<typeof api.seriesDetail>[0]) => ({
      ...request,
      series: await api.seriesDetail(request),
    }),
  );

  function windowOf(map: L.Map): MapWindow {
    const bounds = map.getBounds().pad(0.3);
    const pixelDeg = 360 / WORLD / 2 ** map.getZoom();
    if (projection.repeats) {
      return {
        southDeg: bounds.getSouth(),
        northDeg: bounds.getNorth(),
        westDeg: bounds.getWest(),
        eastDeg: bounds.getEast(),
        pixelDeg,
      };
    }
    const { lat, lng } = map.getCenter();
    const reachDeg = pixelDeg * Math.max(width, height);
    const asideDeg = Math.min(180, reachDeg / Math.cos(Math.min(90, Math.abs(lat) + reachDeg) * RAD_PER_DEG));
    return {
      southDeg: lat - reachDeg,
      northDeg: lat + reachDeg,
      westDeg: lng - asideDeg,
      eastDeg: lng + asideDeg,
      pixelDeg,
    };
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
    });
    map.setView([20, 0], 1).attributionControl.setPrefix(false).addAttribution('Natural Earth · OurAirports');
    const tracks = new TrackLayer(projection).addTo(map);
    const editor = new RouteEditor(map, tracks, session, stage);
    const hover = (at?: L.LatLng): void => {
      const hit = at && tracks.hit(map, at);
      overTrack = hit !== undefined;
      stage.hoverS = stage.editedPlan ? undefined : hit?.elapsedS;
    };
    map.on({
      mousemove: ({ latlng, originalEvent }) => hover(originalEvent.buttons === 0 ? latlng : undefined),
      mouseout: () => hover(),
      moveend: () => (inView = windowOf(map)),
      click({ latlng }) {
        const hit = tracks.hit(map, latlng);
        if (stage.pickingMaster) editor.placeMaster(latlng);
        else if (stage.editedPlan) editor.append(latlng);
        else if (hit && hit.id === session.trip?.id) stage.sliderS = hit.elapsedS;
        else if (hit) session.select(hit.id);
      },
    });
    const base = new BaseLayer(projection).addTo(map);
    parts = { map, base, tracks, editor, clocks: new Pins(map, 'clock'), master: new Pins(map, 'master') };
    return () => map.remove();
  });

  $effect(() => parts?.base.setPalette(palette()));

  $effect(() => {
    if (!parts || !projection.repeats) return;
    const metric = session.preferences.units === 'metric';
    const scale = L.control.scale({ metric, imperial: !metric, maxWidth: 90 }).addTo(parts.map);
    return () => scale.remove();
  });

  $effect(() => {
    if (!parts || width === 0 || height === 0) return;
    const [{ map }, fits] = [parts, stage.fits];
    untrack(() => {
      map.invalidateSize();
      if (fits === fitted) return;
      fitted = fits;
      const paths = stage.shown
        .toSorted((a, b) => Number(b.selected) - Number(a.selected))
        .map(({ view }) => view.series);
      fitPaths(map, projection, paths);
    });
  });

  $effect(() => {
    const tracks = stage.shown.map(({ trip, view, color, selected }) => ({
      id: trip.id,
      series:
        detail.value?.trip.path === trip.path && detail.value.trip.master === trip.master
          ? detail.value.series
          : view.series,
      color,
      selected,
      stopsS: view.prediction.sections.flatMap(({ startsAfterS, durationS }) => [
        startsAfterS,
        startsAfterS + durationS,
      ]),
      changes: view.changes,
      ...(selected && { coloring, highlight: stage.range }),
    }));
    parts?.tracks.show(tracks, palette());
  });

  $effect(() => parts?.editor.show(stage.editedPlan, `var(--${stage.selected?.color ?? 'neither'})`));

  $effect(() => {
    const master = stage.selected?.view.prediction.master;
    parts?.master.show(master ? [{ ...master, label: 'Master', color: 'var(--text)' }] : []);
  });

  $effect(() => {
    const { cursorS } = stage;
    const pins = stage.shown.flatMap((shown) => {
      if (cursorS === undefined) return [];
      const { elapsedS, latDeg, lonDeg } = shown.view.series;
      const label = `${readout(shown, QUANTITIES.gain, cursorS, session.preferences.units)} ns`;
      const at = { latDeg: interpolate(elapsedS, latDeg, cursorS), lonDeg: interpolate(elapsedS, lonDeg, cursorS) };
      return [{ ...at, label, color: `var(--${shown.color})` }];
    });
    parts?.clocks.show(pins);
  });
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
