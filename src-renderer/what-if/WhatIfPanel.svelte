<!-- The sliders, and the gain plotted against the one that was touched last. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { FACTORS } from '../../shared/project/what-if';
  import { formatNumber } from '../../shared/units/format';
  import type { ShownTrip } from '../state/stage.svelte';
  import Explained from '../ui/Explained.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import GainCurve from './GainCurve.svelte';
  import { ATMOSPHERES, SLIDERS, type WhatIf } from './what-if.svelte';

  const { whatIf, shown }: { whatIf: WhatIf; shown: ShownTrip[] } = $props();
  const id = $props.id();
  const error = $derived(whatIf.answers.error ?? whatIf.curves.error);
</script>

<Section title="What if">
  {#snippet actions()}
    <button class="quiet" disabled={!whatIf.description} onclick={() => whatIf.reset()}>
      <RotateCcw /> Back to the real trip{shown.length > 1 ? 's' : ''}
    </button>
  {/snippet}
  <div class="sliders">
    {#each FACTORS as name (name)}
      {@const { label, meaning, range } = SLIDERS[name]}
      {@const text = `× ${formatNumber(whatIf.factors[name], 2)}`}
      <label for="{id}-{name}" class:varied={whatIf.varied === name}>{label}</label>
      <input
        id="{id}-{name}"
        type="range"
        title={meaning}
        min={range[0]}
        max={range[1]}
        step="0.05"
        aria-valuetext={text}
        bind:value={whatIf.factors[name]}
        onfocus={() => (whatIf.varied = name)}
        oninput={() => (whatIf.varied = name)}
      />
      <span class:changed={whatIf.factors[name] !== 1}>{text}</span>
    {/each}
    <label for="{id}-air">Atmosphere</label>
    <select
      id="{id}-air"
      title="How flight levels and pressure altitudes become heights"
      bind:value={whatIf.atmosphere}
    >
      <option value={undefined}>as in the trip</option>
      {#each Object.entries(ATMOSPHERES) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
  </div>
  {#if whatIf.atmosphere}
    <p class="muted small">
      <Explained text="It matters only where heights are pressure altitudes, as flight levels are." />
    </p>
  {/if}
  {#if error}<Notice kind="bad">{error}</Notice>{/if}
  <GainCurve {whatIf} {shown} />
</Section>

<style>
  .sliders {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) 50px;
    align-items: center;
    gap: 9px 8px;
    padding-block: 4px;
    font-size: 12px;
  }

  span {
    text-align: right;
    white-space: nowrap;
  }

  .varied,
  .changed {
    font-weight: 600;
  }

  .changed {
    color: var(--accent);
  }

  select {
    grid-column: span 2;
  }
</style>
