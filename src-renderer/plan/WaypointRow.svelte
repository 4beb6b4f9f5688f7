<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { changeWaypoint, removeWaypoint } from '../../shared/plan/editing/edits';
  import { canOverfly, isOverflown } from '../../shared/plan/editing/schedule';
  import { HIGHEST_M, LOWEST_M } from '../../shared/project/basics';
  import { LONGEST_S, type Plan, type Waypoint } from '../../shared/project/plan';
  import { formatLatLon } from '../../shared/units/format';
  import { useStage } from '../trips/stage.svelte';
  import DurationField from '../ui/DurationField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import TextField from '../ui/TextField.svelte';

  const { plan, index }: { plan: Plan; index: number } = $props();
  const stage = useStage();
  const waypoint = $derived(plan.waypoints[index]);
  const change = (label: string, fields: Partial<Waypoint>): void =>
    stage.editPlan(label, (old) => changeWaypoint(old, index, fields));
</script>

<div class="waypoint" role="group" aria-label="Waypoint {index + 1}">
  <div class="name" title={formatLatLon(waypoint, 4)}>
    <TextField bare label="Name" value={waypoint.name} onchange={(name) => change('Rename waypoint', { name })} />
  </div>
  {#if isOverflown(plan, index)}
    <span class="muted overhead">passed overhead</span>
  {:else}
    <div title="Height of the ground above sea level">
      <QuantityField
        bare
        label="Height"
        dimension="height"
        digits={5}
        value={waypoint.heightM}
        min={LOWEST_M}
        max={HIGHEST_M}
        onchange={(heightM) => change('Change height', { heightM })}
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
    title="Delete"
    aria-label="Delete waypoint {index + 1}"
    onclick={() => stage.editPlan('Delete waypoint', (old) => removeWaypoint(old, index))}
  >
    <X />
  </button>
</div>

<style>
  .waypoint {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 76px 82px auto auto;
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

  .absent {
    visibility: hidden;
  }
</style>
