<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import { untrack } from 'svelte';
  import type { LatLon } from '../../shared/earth/ellipsoid';
  import { MAP_CREDIT } from '../../shared/map/landmarks';
  import type { FileRef } from '../../shared/project/basics';
  import { api } from '../state/api';
  import { QUANTITIES } from '../state/quantities';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { useStage } from '../state/stage.svelte';
  import type { KeyEntry, Picture } from '../ui/picture';
  import SavePicture from '../ui/SavePicture.svelte';
  import { coloringOf } from './coloring';
  import { DASH_LABELS, dashesIn } from './dashes';
  import LayersMenu from './LayersMenu.svelte';
  import LeafletMap from './LeafletMap.svelte';
  import MapKeys from './MapKeys.svelte';
  import PointerHeight from './PointerHeight.svelte';
  import { PROJECTION_LABELS, PROJECTIONS } from './projections';
  import { Tiles } from './tiles';
  import { Viewpoint } from './viewpoint.svelte';

  const COLOR_BY = ['rate', 'height', 'speed'] as const;

  const session = useSession();
  const stage = useStage();
  const viewpoint = new Viewpoint(session, stage);
  let map = $state<ReturnType<typeof LeafletMap>>();
  let pointer = $state.raw<LatLon>();

  const projection = $derived(PROJECTIONS[viewpoint.projection]);
  const colorBy = $derived(COLOR_BY.find((key) => key === session.map.colorBy));
  const coloring = $derived(
    colorBy && stage.selected && coloringOf(stage.related, QUANTITIES[colorBy], session.preferences.units),
  );

  const baseMap = query(
    () => session.project.baseMap,
    async (file: FileRef) => new Tiles(file, await api.describeBaseMap({ file }), (text) => session.say(text, 'bad')),
  );
  const tiles = $derived(baseMap.value);
  const credit = $derived([projection.repeats && tiles?.facts.attribution, MAP_CREDIT].filter(Boolean).join(' · '));

  $effect(() => {
    const { error } = baseMap;
    if (error) untrack(() => session.say(error, 'bad'));
  });

  function picture(): Picture {
    const names = (coloring ? stage.related : stage.shown).map(({ trip }) => trip.name);
    const trips = coloring ? [] : stage.shown.map(({ trip, color }) => ({ label: trip.name, color }));
    const dashes = dashesIn(stage.shown.map(({ view }) => view.series)).map((dash) => DASH_LABELS[dash]);
    const dashed: KeyEntry[] =
      dashes.length > 0 ? [{ label: dashes.join(', or '), color: 'muted', mark: 'dashed' }] : [];
    return {
      title: names.length === 1 ? `Map of ${names[0]}` : 'Map of the trips',
      subtitle: coloring && `${coloring.quantity.label} along ${names.join(' and ')}`,
      key: [...trips, ...dashed],
      credit,
      draw: (pen, size) => map?.draw(pen, size),
    };
  }
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (stage.pickingMaster = false)} />

<section aria-label="Map">
  <div class="map">
    {#key projection}
      <LeafletMap
        bind:this={map}
        {projection}
        {coloring}
        {tiles}
        aim={viewpoint.aim}
        onpoint={(point) => (pointer = point)}
      />
    {/key}
    <div class="tools">
      <select
        aria-label="Colour the track by"
        bind:value={() => colorBy ?? 'trip', (key) => (session.map = { ...session.map, colorBy: key })}
      >
        {#each ['trip', ...COLOR_BY] as key (key)}<option value={key}>Colour: {key}</option>{/each}
      </select>
      <select aria-label="Map view" bind:value={viewpoint.projection}>
        {#each Object.entries(PROJECTION_LABELS) as [name, label] (name)}<option value={name}>{label}</option>{/each}
      </select>
      <button title="Fit the trips into view" aria-label="Fit the trips into view" onclick={() => stage.fits++}>
        <Maximize />
      </button>
    </div>
  </div>
  <div class="foot">
    <MapKeys ramp={coloring} />
    <div class="end">
      <p title={credit}><span class="ellipsis">{credit}</span><PointerHeight point={pointer} /></p>
      <LayersMenu ongo={tiles && (() => viewpoint.show(tiles.facts.box))} />
      <SavePicture name="Map" {picture} />
    </div>
  </div>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }

  .map {
    position: relative;
    flex: 1;
  }

  .tools {
    position: absolute;
    top: 10px;
    right: 10px;
    display: flex;
    gap: 6px;
    font-size: 12px;
  }

  .tools > * {
    padding-inline: 5px;
    border-color: var(--line);
  }

  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 14px;
    padding: 0 4px 0 10px;
    border-top: 1px solid var(--line);
    color: var(--muted);
  }

  .end {
    display: flex;
    flex: 1 1 200px;
    min-width: 0;
  }

  .end p {
    position: relative;
    flex: 1;
    align-content: center;
    min-width: 0;
    margin-right: 4px;
    font-size: 10px;
    line-height: 13px;
    text-align: right;
  }

  .end .ellipsis {
    display: block;
  }
</style>
