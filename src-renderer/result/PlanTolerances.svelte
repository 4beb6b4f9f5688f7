<script lang="ts">
  import type { Tolerances } from '../../shared/project/plan';
  import { useStage } from '../state/stage.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Section from '../ui/Section.svelte';
  import Term from '../ui/Term.svelte';

  const HEIGHTS = [
    ['altitudeM', 'Altitude in the air'],
    ['stopHeightM', 'Height of each stop'],
  ] as const;
  const FRACTIONS = [
    ['routeFraction', 'Sideways, of leg length'],
    ['speedFraction', 'Mean squared speed'],
    ['timingFraction', 'Durations'],
  ] as const;

  const { tolerances }: { tolerances: Tolerances } = $props();
  const stage = useStage();
  const set = (key: keyof Tolerances) => (value: number) =>
    stage.editPlan('Change tolerance', (plan) => ({ ...plan, tolerances: { ...plan.tolerances, [key]: value } }));
</script>

<Section title="How far the trip may stray">
  <p class="muted small">Standard uncertainties (<Term of="sigma" text="1σ" />), from which the budget follows.</p>
  <div class="fields">
    {#each HEIGHTS as [key, label] (key)}
      <QuantityField {label} dimension="height" digits={3} min={0} value={tolerances[key]} onchange={set(key)} />
    {/each}
    {#each FRACTIONS as [key, label] (key)}
      <NumberField
        {label}
        unit="%"
        scale={0.01}
        digits={3}
        min={0}
        max={1}
        value={tolerances[key]}
        onchange={set(key)}
      />
    {/each}
  </div>
</Section>
