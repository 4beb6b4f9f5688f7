<script lang="ts">
  import { assumption, notesAt } from '../../shared/notes';
  import type { Trip } from '../../shared/project/project';
  import type { Prediction } from '../../shared/trip/prediction';
  import Section from '../ui/Section.svelte';
  import AirChoice from './AirChoice.svelte';
  import PlanTolerances from './PlanTolerances.svelte';
  import RecordedHeights from './RecordedHeights.svelte';
  import TripNotes from './TripNotes.svelte';

  const { trip, prediction }: { trip: Trip; prediction?: Prediction } = $props();
  const remarks = $derived(trip.notes?.slice(1).map((text) => assumption('trip-remark', text)) ?? []);
  const changes = $derived(notesAt('change', prediction?.notes ?? []));
</script>

<Section title="Assumptions">
  {#if trip.path.kind === 'recorded'}<RecordedHeights path={trip.path} />{/if}
  <AirChoice {trip} notes={prediction?.notes ?? []} />
  <TripNotes {trip} notes={[...remarks, ...notesAt('assumption', prediction?.notes ?? [])]} />
</Section>
{#if changes.length > 0}
  <Section title="Changes to the track"><TripNotes {trip} notes={changes} /></Section>
{/if}
{#if trip.path.kind === 'plan'}<PlanTolerances tolerances={trip.path.tolerances} />{/if}
