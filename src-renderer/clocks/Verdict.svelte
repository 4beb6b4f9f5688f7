<!-- Will this clock see the trip's gain? The short form, for the result panel. -->
<script lang="ts">
  import { findClock } from '../../shared/project/clock-presets';
  import type { Trip } from '../../shared/project/project';
  import type { Prediction } from '../../shared/trip/prediction';
  import { decimalsFor, formatCount, formatNumber } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import Section from '../ui/Section.svelte';
  import { campaignOf, editCampaign, outlookQuery, ownClocks, VERDICT_KINDS } from './campaign';
  import ClockSelect from './ClockSelect.svelte';
  import { showClocks } from './views.svelte';

  const { trip, prediction }: { trip: Trip; prediction: Prediction } = $props();
  const session = useSession();
  const campaign = $derived(campaignOf(trip));
  const outlook = outlookQuery(session, () => ({ trip, prediction }));
</script>

<Section title="Will my clock see it?">
  {#snippet actions()}<button class="quiet small" onclick={() => showClocks(session, 'plan')}>Details</button>{/snippet}
  <ClockSelect label="Clock" bare value={campaign.clock} onchange={(clock) => editCampaign(session, trip, { clock })} />
  {#if outlook.value}
    {@const { verdict, summary, count, daysBefore, daysAfter, expectedErrorNs } = outlook.value}
    <p style:color="var(--{VERDICT_KINDS[verdict]})">{summary}</p>
    {#if prediction.uncertaintyNs > Math.max(expectedErrorNs, Math.abs(prediction.gainNs) / 5)}
      <p style:color="var(--warn)">
        But the prediction itself is good only to
        {formatNumber(prediction.uncertaintyNs, decimalsFor(prediction.uncertaintyNs))}&nbsp;ns.
      </p>
    {/if}
    <p class="muted small">
      {formatCount(count, 'clock')}, compared for {daysBefore} d before and {daysAfter} d after.
      {#if findClock(campaign.clock, ownClocks(session)).recalled?.length}Its noise is partly model-recalled.{/if}
    </p>
  {:else if outlook.error}
    <p class="muted">{outlook.error}</p>
  {/if}
</Section>
