<script lang="ts">
  import { describeSource, findClock } from '../../shared/project/clock-presets';
  import type { Cure } from '../../shared/notes';
  import { curedLog } from '../../shared/project/clock-logs';
  import type { Comparisons } from '../../shared/project/clocks';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { takeDrops } from '../state/take-drops.svelte';
  import Empty from '../ui/Empty.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TimeField from '../ui/TimeField.svelte';
  import { logsOf } from './logs-of';
  import { campaignOf, editCampaign, ownClocks } from './campaign';
  import BetweenSection from './BetweenSection.svelte';
  import BudgetEditor from './BudgetEditor.svelte';
  import IntercomparisonCard from './IntercomparisonCard.svelte';
  import RunningCard from './RunningCard.svelte';
  import TemperatureSection from './TemperatureSection.svelte';
  import ClockCard from './ClockCard.svelte';
  import ClockSelect from './ClockSelect.svelte';
  import LogSection from './LogSection.svelte';
  import MeasuredGain from './MeasuredGain.svelte';
  import { addLogs, measureRequest, NO_COMPARISONS } from './measurement';
  import NoTrip from './NoTrip.svelte';

  const session = useSession();
  const trip = $derived(session.trip);
  const prediction = $derived(session.resultOf(trip)?.value?.prediction);
  const comparisons = $derived(trip?.comparisons ?? NO_COMPARISONS);
  const measured = query(() => measureRequest(session, trip), api.measure);
  const clocks = $derived(measured.value?.logs.flatMap(({ gain }) => gain ?? []) ?? []);
  const away = $derived(comparisons.away ?? foundAway());

  function foundAway(): Comparisons['away'] {
    const found = clocks.at(0)?.away;
    if (found?.fromUtc && found.toUtc) return { fromUtc: found.fromUtc, toUtc: found.toUtc };
    const { startUtc, endUtc } = prediction ?? {};
    return !found && startUtc && endUtc ? { fromUtc: startUtc, toUtc: endUtc } : undefined;
  }

  function edit(label: string, change: Partial<Comparisons>): void {
    if (trip)
      session.history.editTrip(trip.id, label, (old) => ({ ...old, comparisons: { ...comparisons, ...change } }));
  }

  async function add(files: File[]): Promise<void> {
    const target = trip;
    if (target) await session.attempt(async () => addLogs(session, target, await logsOf(files)));
  }

  function setAway(end: 'fromUtc' | 'toUtc', utc: string): void {
    edit('Change time away', { away: { fromUtc: utc, toUtc: utc, ...away, [end]: utc } });
  }

  /** Applies a cure to the logs of one clock. */
  function cure(from: number[], chosen: Cure): void {
    const logs = comparisons.logs.map((log, index) => (from.includes(index) ? curedLog(log, chosen) : log));
    edit('Change how a log is read', { logs });
  }

  takeDrops(() => trip && add);
</script>

{#if !trip}
  <NoTrip
    text="This view turns your counter's readings into a measured gain, and sets it beside a trip's prediction."
  />
{:else}
  {@const { logs, noiseFrom } = comparisons}
  {@const campaign = campaignOf(trip)}
  <Page>
    {#snippet side()}
      <Section title="Clock logs">
        {#snippet actions()}<FileButton look="quiet" multiple onfiles={add}>Add…</FileButton>{/snippet}
        {#each logs as log, index (`${trip.id} ${index} ${log.file.id}`)}
          <LogSection
            {log}
            difference={['portable', 'master']}
            onchange={(changed) => edit('Change how a log is read', { logs: logs.with(index, changed) })}
            onremove={() => edit('Remove clock log', { logs: logs.toSpliced(index, 1) })}
            onanother={(other) => edit('Add clock log', { logs: [...logs, other] })}
          />
        {:else}
          <p class="muted">The portable clock against the master, before and after the trip.</p>
        {/each}
      </Section>
      <Section title="Time away">
        {#snippet actions()}
          {#if comparisons.away}
            <button class="quiet" onclick={() => edit('Change time away', { away: undefined })}>Find it</button>
          {/if}
        {/snippet}
        <TimeField label="Left the master" value={away?.fromUtc} onchange={(utc) => setAway('fromUtc', utc)} />
        <TimeField label="Came back" value={away?.toUtc} onchange={(utc) => setAway('toUtc', utc)} />
      </Section>
      <Section title="Noise">
        <Segmented
          label="Where the noise comes from"
          options={{ log: 'From the log', clock: "From the clock's model" }}
          value={noiseFrom}
          onchange={(from) => edit('Change noise', { noiseFrom: from })}
        />
        {#if noiseFrom === 'clock'}
          <ClockSelect
            label="Portable clock"
            value={campaign.clock}
            onchange={(clock) => editCampaign(session, trip, { clock })}
          />
          <p class="muted small">{describeSource(findClock(campaign.clock, ownClocks(session)))}</p>
        {/if}
        {#if noiseFrom === 'clock' || logs.length > 1}
          <ClockSelect
            label="Master clock"
            none="Much steadier: its noise does not count"
            value={campaign.masterClock}
            onchange={(masterClock) => editCampaign(session, trip, { masterClock })}
          />
        {/if}
      </Section>
      {#if logs.length > 0}
        <TemperatureSection
          temperature={comparisons.temperature}
          onchange={(temperature) => edit('Change temperature log', { temperature })}
        />
        {#if logs.length > 1 || comparisons.between?.length}
          <BetweenSection
            between={comparisons.between}
            onchange={(between) => edit('Change comparisons on the way', { between })}
          />
        {/if}
        <BudgetEditor budget={comparisons.budget} onchange={(budget) => edit('Change budget', { budget })} />
      {/if}
    {/snippet}

    {#if logs.length === 0}
      <Empty
        title="What did the clock really gain?"
        text="Open or drop a log of the portable clock against the master, from before and after the trip: any table of time and offset, or a Stable32 or TICC file."
      >
        <FileButton look="primary" multiple onfiles={add}>Open a clock log…</FileButton>
      </Empty>
    {:else if measured.value}
      {@const { ensemble } = measured.value}
      {#each measured.value.logs as { problem }, index (index)}
        {#if problem}<Notice kind="bad">{problem}{ensemble ? ' Until then it is left out.' : ''}</Notice>{/if}
      {/each}
      {#if ensemble}<MeasuredGain {trip} {prediction} {ensemble} {clocks} />{/if}
      {#if ensemble?.intercomparison}<IntercomparisonCard compared={ensemble.intercomparison} />{/if}
      {#each measured.value.logs as { from, gain, plot, running }, index (index)}
        {#if gain && plot}<ClockCard
            {gain}
            {plot}
            predicted={prediction}
            oncure={(chosen) => cure(from, chosen)}
          />{/if}
        {#if running}<RunningCard {running} />{/if}
      {/each}
    {:else if measured.error}
      <Notice kind="bad">{measured.error}</Notice>
      <div><button onclick={() => measured.retry()}>Try again</button></div>
    {/if}
  </Page>
{/if}
