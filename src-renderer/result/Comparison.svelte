<script lang="ts">
  import type { Trip } from '../../shared/project/project';
  import { useSession } from '../state/session.svelte';
  import { showClocks } from '../clocks/views.svelte';
  import { useStage } from '../state/stage.svelte';
  import Intervals from '../ui/chart/Intervals.svelte';
  import Explained from '../ui/Explained.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { comparisonOf } from './comparison-rows';

  const { trip }: { trip: Trip } = $props();
  const session = useSession();
  const stage = useStage();
  const groups = $derived(stage.related.map(comparisonOf));
  const measure = (measurement: Trip['measurement']): void =>
    stage.editTrip('Change measurement', (old) => ({ ...old, measurement }));
</script>

<Section title="Predicted against measured">
  {#snippet actions()}
    <button class="quiet" title="Find the measured gain in a clock log" onclick={() => showClocks(session, 'measure')}>
      From log
    </button>
  {/snippet}
  {#if groups.length > 1 || groups[0].rows.length > 1}<Intervals {groups} unit="ns" />{/if}
  {#if trip.notes?.length}<p class="muted small"><Explained text={trip.notes[0]} /></p>{/if}
  <div class="fields">
    <NumberField
      label="Your measured gain"
      unit="ns"
      digits={6}
      value={trip.measurement?.gainNs}
      onchange={(gainNs) => measure({ uncertaintyNs: 0, ...trip.measurement, gainNs })}
      onclear={() => measure(undefined)}
    />
    <NumberField
      label="Its uncertainty (1σ)"
      unit="ns"
      digits={3}
      min={0}
      value={trip.measurement?.uncertaintyNs || undefined}
      onchange={(uncertaintyNs) => measure({ gainNs: 0, ...trip.measurement, uncertaintyNs })}
    />
  </div>
</Section>
