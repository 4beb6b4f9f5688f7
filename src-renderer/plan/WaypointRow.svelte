<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import X from '@lucide/svelte/icons/x';
  import { changePlace, changeWaypoint, removeWaypoint } from '../../shared/plan/editing/edits';
  import { canOverfly, isOverflown } from '../../shared/plan/editing/schedule';
  import { mayLackItsHeight, nameAt } from '../../shared/plan/pending-heights';
  import { siteOfStop } from '../../shared/plan/stop-heights';
  import { isSite, needsTelling, type Site } from '../../shared/places/named-place';
  import { HIGHEST_M, LOWEST_M } from '../../shared/project/basics';
  import { LONGEST_S, type Plan, type Waypoint } from '../../shared/project/plan';
  import { formatLatLon } from '../../shared/units/format';
  import { useStage } from '../state/stage.svelte';
  import DurationField from '../ui/DurationField.svelte';
  import HeightOrigin from '../ui/HeightOrigin.svelte';
  import PlaceField from '../ui/PlaceField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import TextField from '../ui/TextField.svelte';

  const { plan, index }: { plan: Plan; index: number } = $props();
  const stage = useStage();
  const waypoint = $derived(plan.waypoints[index]);
  const change = (label: string, fields: Partial<Waypoint>): void =>
    stage.editPlan(label, (old) => changeWaypoint(old, index, fields));
  const place = (label: string, fields: Partial<Waypoint>): void =>
    stage.editPlan(label, (old) => changePlace(old, index, fields));
  const site = $derived(siteOfStop(waypoint, plan.tolerances));
  const toTheGround = (): void => place("Take the ground's height", { heightSource: 'pending' });
  let moving = $state(false);

  /** A name that the user chose stays with the waypoint, unless it goes to a named place. */
  function moveTo(to: Site): void {
    place('Move waypoint', { ...to, name: to.name === formatLatLon(to) ? nameAt(waypoint, to) : to.name });
    moving = false;
    void stage.fitWhenReady();
  }
</script>

<div class="waypoint" role="group" aria-label="Waypoint {index + 1}">
  <div class="name" title={formatLatLon(waypoint, 4)}>
    <TextField bare label="Name" value={waypoint.name} onchange={(name) => place('Rename waypoint', { name })} />
  </div>
  {#if isOverflown(plan, index)}
    <span class="muted overhead">passed overhead</span>
  {:else}
    <div title="Height above sea level. Empty it to take that of the ground.">
      <QuantityField
        bare
        label="Height"
        dimension="height"
        digits={5}
        value={waypoint.heightSource === 'pending' ? undefined : waypoint.heightM}
        min={LOWEST_M}
        max={HIGHEST_M}
        onchange={(heightM) => place('Change height', { heightM, heightSigmaM: undefined, heightSource: 'typed' })}
        onclear={toTheGround}
      />
    </div>
    <div title="Length of the stay">
      <DurationField
        bare
        label="Stay"
        placeholder="no stay"
        value={waypoint.stayS || undefined}
        max={LONGEST_S}
        onchange={(stayS) => change('Change stay', { stayS })}
        onclear={() => change('Change stay', { stayS: 0 })}
      />
    </div>
  {/if}
  <label class="check" class:absent={!canOverfly(plan, index)} title="Land here, or pass overhead">
    <input
      type="checkbox"
      checked={waypoint.stop}
      onchange={({ currentTarget }) => change('Change landing', { stop: currentTarget.checked })}
    />
    Land
  </label>
  <button
    class="icon"
    title="Move to a named place or a position"
    aria-label="Move waypoint {index + 1}"
    aria-expanded={moving}
    onclick={() => (moving = !moving)}
  >
    <MapPin />
  </button>
  <button
    class="icon"
    title="Delete"
    aria-label="Delete waypoint {index + 1}"
    onclick={() => stage.editPlan('Delete waypoint', (old) => removeWaypoint(old, index))}
  >
    <X />
  </button>
  {#if mayLackItsHeight(plan, index)}
    <div class="more"><button onclick={toTheGround}>Take the ground's height</button></div>
  {:else if !isOverflown(plan, index) && isSite(site) && needsTelling(site)}
    <div class="more"><HeightOrigin {site} onchoose={moveTo} /></div>
  {/if}
  {#if moving}
    <div class="more" {@attach (row) => row.querySelector('input')?.focus()}>
      <PlaceField label="Move from {formatLatLon(waypoint, 4)} to" onchoose={moveTo} />
    </div>
  {/if}
</div>

<style>
  .waypoint {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 72px 78px auto 24px 26px;
    align-items: center;
    gap: 4px;
    margin-inline: -6px;
    padding: 4px 0 4px 6px;
    border-radius: var(--radius);
    background: var(--ground);
    font-size: 12px;
  }

  .name :global(input) {
    font-weight: 600;
  }

  .overhead {
    grid-column: span 2;
    text-align: center;
  }

  .check {
    gap: 4px;
    padding-left: 2px;
  }

  .more {
    grid-column: 1 / -1;
    padding-right: 6px;
  }

  .absent {
    visibility: hidden;
  }
</style>
