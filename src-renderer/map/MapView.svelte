<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import { untrack } from 'svelte';
  import { useSession } from '../state/session.svelte';
  import { formatValue, QUANTITIES } from '../state/quantities';
  import { useStage } from '../state/stage.svelte';
  import { coloringOf, RAMP } from './coloring';
  import { projectionFor } from './fit';
  import LeafletMap from './LeafletMap.svelte';
  import { PROJECTION_LABELS, PROJECTIONS, type ProjectionName } from './projections';

  const COLOR_BY = ['rate', 'height', 'speed'] as const;

  const session = useSession();
  const stage = useStage();
  let projection = $state<ProjectionName>('mercator');
  /** Whether the user has picked the projection, which then stays. */
  let chosen = false;
  let colorBy = $state<(typeof COLOR_BY)[number] | 'direction'>('direction');

  const coloring = $derived(
    colorBy === 'direction' || !stage.selected
      ? undefined
      : coloringOf(stage.selected.view.series, QUANTITIES[colorBy]),
  );
  const changeKinds = $derived(stage.selected?.view.changes.map(({ kind }) => kind) ?? []);
  /** Changes when other trips or other files come on show, but not as a route is edited. */
  const cast = $derived(
    stage.shown
      .map(
        ({ trip, view, selected }) =>
          `${trip.id} ${selected} ${trip.path.kind === 'plan' ? '' : view.prediction.durationS}`,
      )
      .join(),
  );

  $effect(() => {
    void cast;
    untrack(() => {
      // The map holds still under the hand that is drawing on it.
      if (stage.editedPlan) return;
      stage.fits++;
    });
  });

  $effect.pre(() => {
    void stage.fits;
    untrack(() => {
      if (stage.selected && !chosen) projection = projectionFor(stage.selected.view.series);
    });
  });
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && (stage.pickingMaster = false)} />

<section aria-label="Map">
  {#key projection}<LeafletMap projection={PROJECTIONS[projection]} {coloring} />{/key}
  <div class="tools">
    <select aria-label="Colour the track by" bind:value={colorBy}>
      <option value="direction">Colour: direction</option>
      {#each COLOR_BY as key (key)}<option value={key}>Colour: {key}</option>{/each}
    </select>
    <select aria-label="Map view" bind:value={projection} onchange={() => (chosen = true)}>
      {#each Object.entries(PROJECTION_LABELS) as [name, label] (name)}<option value={name}>{label}</option>{/each}
    </select>
    <button title="Fit the trips into view" aria-label="Fit the trips into view" onclick={() => stage.fits++}>
      <Maximize />
    </button>
  </div>
  <div class="keys">
    {#if stage.pickingMaster}
      <p>Click where the master clock stands. Escape cancels.</p>
    {:else if stage.editedPlan}
      <p>Click to add a waypoint · drag one, or a leg · right-click deletes</p>
    {/if}
    {#if coloring && stage.selected}
      {@const { quantity, least, most } = coloring}
      <p>
        {formatValue(least, quantity, stage.selected, session.preferences.units)}
        <i style:background="linear-gradient(to right, {RAMP.join()})"></i>
        {formatValue(most, quantity, stage.selected, session.preferences.units)}
        {quantity.unit(session.preferences.units).symbol}
      </p>
    {/if}
    {#if changeKinds.length > 0}
      <p>
        {#if changeKinds.includes('filled')}<span>╍ filled in</span>{/if}
        {#if changeKinds.includes('adjusted')}<span>○ changed</span>{/if}
        {#if changeKinds.includes('dropped')}<span><b>×</b> dropped</span>{/if}
      </p>
    {/if}
  </div>
</section>

<style>
  section {
    position: relative;
    flex: 1;
    min-height: 0;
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

  .keys {
    position: absolute;
    inset: auto 10px 26px;
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px;
    pointer-events: none;
  }

  p {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 2px 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--muted);
    font-size: 11px;
  }

  i {
    width: 90px;
    height: 6px;
    border-radius: 3px;
  }

  b {
    color: var(--bad);
  }
</style>
