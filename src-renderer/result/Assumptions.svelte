<script lang="ts">
  import type { Trip } from '../../shared/project/project';
  import type { Prediction } from '../../shared/trip/prediction';
  import Section from '../ui/Section.svelte';
  import PlanTolerances from './PlanTolerances.svelte';
  import RecordedHeights from './RecordedHeights.svelte';

  const { trip, prediction }: { trip: Trip; prediction?: Prediction } = $props();
  const assumptions = $derived([...(trip.notes?.slice(1) ?? []), ...(prediction?.assumptions ?? [])]);
</script>

<Section title="Assumptions">
  {#if trip.path.kind === 'recorded'}<RecordedHeights path={trip.path} />{/if}
  <ul class="bullets">
    {#each assumptions as assumption, index (index)}<li>{assumption}</li>{/each}
  </ul>
</Section>
{#if prediction?.changes.length}
  <Section title="Changes to the track">
    <ul class="bullets">
      {#each prediction.changes as { description }, index (index)}<li>{description}</li>{/each}
    </ul>
  </Section>
{/if}
{#if trip.path.kind === 'plan'}<PlanTolerances tolerances={trip.path.tolerances} />{/if}
