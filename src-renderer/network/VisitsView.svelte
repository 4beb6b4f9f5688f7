<script lang="ts">
  import { InputError } from '../../shared/errors';
  import { MOST_DAYS } from '../../shared/project/clock-choices';
  import type { Network, Visit } from '../../shared/project/network';
  import { decimalsFor } from '../../shared/units/format';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { campaignOf, editCampaign, ownClocks } from '../clocks/campaign';
  import BudgetEditor from '../clocks/BudgetEditor.svelte';
  import ClockSelect from '../clocks/ClockSelect.svelte';
  import { inDays } from '../clocks/days';
  import { measureRequest } from '../clocks/measurement';
  import NoTrip from '../clocks/NoTrip.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import FiledTable from './FiledTable.svelte';
  import ReadingFields from './ReadingFields.svelte';
  import { nextVisit } from './next-visit';
  import VisitEditor from './VisitEditor.svelte';

  const session = useSession();
  const trip = $derived(session.trip);
  const network: Network = $derived(trip?.network ?? { visits: [] });
  const table = query(
    () => trip && network.visits.length > 0 && { trip, clocks: ownClocks(session), terrain: session.project.terrain },
    api.networkTable,
  );
  const stops = query(() => trip && session.inputsOf(trip), api.tripStops);

  function edit(label: string, change: Partial<Network>): void {
    session.history.editTrip(trip?.id ?? '', label, (old) => ({
      ...old,
      network: { visits: [], ...old.network, ...change },
    }));
  }

  function visit(chosen: Pick<Visit, 'site' | 'utc'>[]): void {
    edit('Add visit', {
      visits: [...network.visits, ...chosen.map(({ site, utc }) => ({ site, utc, id: crypto.randomUUID() }))],
    });
  }

  async function takeFromLog(): Promise<void> {
    const [request, id] = [measureRequest(session, trip), trip?.id];
    if (!request || !id) return;
    const [{ gain, problem }] = (
      await api.measure({ ...request, comparisons: { ...request.comparisons, away: undefined } })
    ).logs;
    if (!gain) throw new InputError(problem ?? 'The log needs readings both before and after the trip.');
    if (gain.away.source !== 'trip') {
      throw new InputError("The log does not span this trip. Give the trip the log's dates first.");
    }
    const [departure, closing] = [gain.departure, gain.closing].map(({ offsetNs, uncertaintyNs }) => ({
      offsetNs: Number(offsetNs.toFixed(decimalsFor(gain.uncertaintyNs) + 2)),
      uncertaintyNs: Number(uncertaintyNs.toFixed(decimalsFor(gain.uncertaintyNs) + 2)),
    }));
    const { rateNsPerDay, durationS } = gain.before;
    session.history.editTrip(id, 'Take readings from the log', (old) => ({
      ...old,
      network: { visits: [], ...old.network, departure, closing, rateNsPerDay: rateNsPerDay ?? undefined },
      campaign: { ...campaignOf(old), daysBefore: Math.min(MOST_DAYS, Number(inDays(durationS).toPrecision(3))) },
    }));
  }
</script>

{#if !trip}
  <NoTrip text="A portable clock carries the master's time to the member clocks of a network, along a trip." />
{:else}
  {@const { visits } = network}
  <Page>
    {#snippet side()}
      <Section title="Against the master">
        {#snippet actions()}
          {#if trip.comparisons?.logs.length}
            <button class="quiet" onclick={() => session.attempt(takeFromLog)}>Take from the log</button>
          {/if}
        {/snippet}
        <div class="fields">
          <ReadingFields
            label="Portable − master, start"
            placeholder="0"
            value={network.departure}
            onchange={(departure) => edit('Change reading', { departure })}
          />
          <ReadingFields
            label="Portable − master, end"
            placeholder="Not closed"
            value={network.closing}
            onchange={(closing) => edit('Change reading', { closing })}
          />
          <ClockSelect
            label="Portable clock"
            value={campaignOf(trip).clock}
            onchange={(clock) => editCampaign(session, trip, { clock })}
          />
          <NumberField
            label="Its rate before"
            unit="ns/d"
            placeholder="Unknown"
            min={-1e12}
            max={1e12}
            digits={6}
            value={network.rateNsPerDay}
            onchange={(rateNsPerDay) => edit('Change rate', { rateNsPerDay })}
            onclear={() => edit('Change rate', { rateNsPerDay: undefined })}
          />
          <NumberField
            label="Measured over"
            unit="d"
            min={0}
            max={MOST_DAYS}
            value={campaignOf(trip).daysBefore}
            onchange={(daysBefore) => editCampaign(session, trip, { daysBefore })}
          />
        </div>
      </Section>
      <Section title="Visits">
        {#snippet actions()}
          <button class="quiet" disabled={!stops.value} onclick={() => visit([nextVisit(stops.value ?? [], visits)])}>
            Add a visit
          </button>
        {/snippet}
        {#each visits as one, index (one.id)}
          <VisitEditor
            visit={one}
            onchange={(changed) => edit('Change visit', { visits: visits.with(index, changed) })}
            onremove={() => edit('Remove visit', { visits: visits.toSpliced(index, 1) })}
          />
        {:else}
          <p class="muted">One visit for each member clock.</p>
        {/each}
      </Section>
      {#if visits.length > 0}<BudgetEditor
          budget={network.budget}
          onchange={(budget) => edit('Change budget', { budget })}
        />{/if}
    {/snippet}

    {#if table.error ?? stops.error}
      <Notice kind="bad">{table.error ?? stops.error}</Notice>
    {:else if visits.length === 0}
      <Empty
        title="Synchronize a network"
        text="Enter what the portable clock read against each member clock on the way. You get each one's offset from the master, corrected for relativity."
      >
        <button class="primary" disabled={!stops.value} onclick={() => visit(stops.value ?? [])}>
          Add a visit at each stop
        </button>
      </Empty>
    {:else if table.value}
      <FiledTable name={trip.name} table={table.value} />
    {/if}
  </Page>
{/if}
