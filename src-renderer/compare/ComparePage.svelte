<!-- The shown trips side by side with their reasons, and what they would gain if things were otherwise. -->
<script lang="ts">
  import type { Trip } from '../../shared/project/project';
  import PresentButton from '../present/PresentButton.svelte';
  import { caveatOf } from '../result/caveat';
  import { measuredOf } from '../result/measured-row';
  import { useSession } from '../state/session.svelte';
  import { Stage } from '../state/stage.svelte';
  import Empty from '../ui/Empty.svelte';
  import Explained from '../ui/Explained.svelte';
  import Page from '../ui/Page.svelte';
  import SavePicture from '../ui/SavePicture.svelte';
  import Section from '../ui/Section.svelte';
  import { WhatIf } from '../what-if/what-if.svelte';
  import WhatIfPanel from '../what-if/WhatIfPanel.svelte';
  import { summaryOf } from './reasons';
  import TripCard from './TripCard.svelte';
  import { comparisonPicture, rangeOf, type Waterfall } from './waterfall';

  const session = useSession();
  const stage = new Stage(session);
  const shown = $derived(stage.shown);
  const whatIf = new WhatIf(session, () => shown.map(({ trip }) => trip));
  const falls = $derived(
    shown.map((one): Waterfall => ({
      name: one.trip.name,
      color: one.color,
      real: one.view.prediction,
      whatIf: whatIf.answers.value?.[one.trip.id],
      measured: measuredOf(one),
    })),
  );
  const range = $derived(rangeOf(falls));
  const summary = $derived(summaryOf(falls));
  const caveat = $derived(caveatOf(shown));
  const ticked = $derived(session.project.trips.filter((trip) => session.isShown(trip)));

  function tick(trip: Trip, on: boolean): void {
    if (on) return void session.hiddenIds.delete(trip.id);
    const other = ticked.find((one) => one !== trip);
    if (other && trip === session.trip) session.select(other.id);
    session.hiddenIds.add(trip.id);
  }
</script>

{#if session.project.trips.length === 0}
  <Empty title="Why do trips differ?" text="Two or more trips stand side by side here, each with its reasons.">
    <button onclick={() => (session.page = 'trips')}>Open or plan a trip</button>
    <button onclick={() => (session.page = 'experiments')}>Replay an experiment</button>
  </Empty>
{:else}
  <Page>
    {#snippet side()}
      <Section title="Trips to compare">
        {#each session.project.trips as trip (trip.id)}
          {@const on = ticked.includes(trip)}
          {@const error = session.resultOf(trip)?.error}
          <label class="check">
            <input
              type="checkbox"
              style:accent-color="var(--{session.colors.get(trip.id) ?? 'muted'})"
              checked={on}
              disabled={on && ticked.length === 1}
              onchange={({ currentTarget }) => tick(trip, currentTarget.checked)}
            />
            <span class="ellipsis">{trip.name}</span>
          </label>
          {#if on && error}<p class="field-error">{error}</p>{/if}
        {/each}
        {#if caveat}<p class="muted small"><Explained text="{caveat}." /></p>{/if}
      </Section>
      <WhatIfPanel {whatIf} {shown} />
    {/snippet}
    <header>
      <p>
        {#if whatIf.description}
          <b>What if: {whatIf.description}.</b> Dashed, beside the real trip.
        {:else}
          {summary || 'Add or tick another trip to set it beside this one.'}
        {/if}
      </p>
      {#if falls.length > 0}
        <SavePicture name="Comparison" picture={() => comparisonPicture(falls, summary, whatIf.description, caveat)} />
      {/if}
      <PresentButton {shown} primary />
    </header>
    <div class="cards">
      {#each falls as fall, index (shown[index].trip.id)}<TripCard {fall} view={shown[index].view} {range} />{/each}
    </div>
  </Page>
{/if}

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    min-height: 40px;
    margin-block: -6px;
  }

  header p {
    flex: 1;
    font-size: 14px;
    overflow-wrap: anywhere;
  }

  b {
    font-weight: 600;
  }

  .cards {
    display: grid;
    flex: 1 0 auto;
    grid-auto-rows: auto 1fr auto;
    grid-template-columns: repeat(auto-fit, minmax(300px, 1fr));
    gap: 12px;
  }
</style>
