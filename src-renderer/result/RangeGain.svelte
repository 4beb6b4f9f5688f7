<!-- The gain over the range that was dragged on a chart or chosen among the legs. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { formatUtc } from '../../shared/time/utc';
  import type { TimeRange } from '../../shared/trip/track';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { absoluteRange, useStage, type ShownTrip } from '../state/stage.svelte';
  import DurationField from '../ui/DurationField.svelte';
  import Section from '../ui/Section.svelte';
  import GainSummary from './GainSummary.svelte';

  const { shown, range }: { shown: ShownTrip; range: TimeRange } = $props();
  const session = useSession();
  const stage = useStage();
  const gain = query(
    () => ({ trip: session.inputsOf(shown.trip), range: absoluteRange(shown.view, range) }),
    api.gainOver,
  );

  function crop(): void {
    const { fromS, toS } = absoluteRange(shown.view, range);
    stage.editRecorded('Crop', { cropFromUtc: formatUtc(fromS), cropToUtc: formatUtc(toS) });
    stage.clearTimes();
  }
</script>

<Section title="Over the range">
  {#snippet actions()}
    <button class="quiet" onclick={() => (stage.zoom = range)}>Zoom</button>
    {#if shown.trip.path.kind === 'recorded'}<button
        class="quiet"
        title="Keep only this part of the trip"
        onclick={crop}
      >
        Crop
      </button>{/if}
    <button class="icon" aria-label="Clear the range" onclick={() => (stage.range = undefined)}><X /></button>
  {/snippet}
  <div class="fields">
    <DurationField
      label="From"
      value={range.fromS}
      max={range.toS - 1}
      onchange={(fromS) => (stage.range = { ...range, fromS })}
    />
    <DurationField
      label="To"
      value={range.toS}
      min={range.fromS + 1}
      onchange={(toS) => (stage.range = { ...range, toS })}
    />
  </div>
  {#if gain.value}<GainSummary compact gain={gain.value} color={shown.color} />{/if}
</Section>
