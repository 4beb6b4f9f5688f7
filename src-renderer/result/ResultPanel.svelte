<script lang="ts">
  import { notesAt } from '../../shared/notes';
  import { useSession } from '../state/session.svelte';
  import Verdict from '../clocks/Verdict.svelte';
  import { useStage } from '../state/stage.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import Assumptions from './Assumptions.svelte';
  import Budget from './Budget.svelte';
  import Comparison from './Comparison.svelte';
  import GainSummary from './GainSummary.svelte';
  import MasterClock from './MasterClock.svelte';
  import PlanAgainstFlight from './PlanAgainstFlight.svelte';
  import RangeGain from './RangeGain.svelte';
  import TripNotes from './TripNotes.svelte';

  const session = useSession();
  const stage = useStage();
  const trip = $derived(session.trip);
  const result = $derived(session.resultOf(trip));
  const selected = $derived(stage.selected);
  /** Before a trip, whether the clock will see it comes first; after it, whether the measurement agrees. */
  const planning = $derived(trip?.path.kind === 'plan' && !trip.published && !trip.measurement);
  const unfinished = $derived(trip?.path.kind === 'plan' && trip.path.legs.length === 0 && !selected);
</script>

{#if !trip}
  <Empty
    title="How much will the clock gain?"
    text="Open a recorded track or draw a plan, and its predicted time gain appears here."
  >
    <button onclick={() => (session.page = 'experiments')}>Replay an experiment</button>
  </Empty>
{:else if unfinished}
  <Empty
    title="Add two waypoints"
    text="The gain appears as soon as the clock has somewhere to go, or a stay somewhere."
  />
{:else}
  <Section title="Predicted gain">
    {#snippet actions()}
      <button class="quiet" title="Try other heights, speeds and spins" onclick={() => (session.page = 'compare')}>
        What if
      </button>
    {/snippet}
    <h2 class="ellipsis" title={trip.name}>{trip.name}</h2>
    {#if selected}
      {@const { prediction } = selected.view}
      <GainSummary gain={prediction} color={selected.color} />
      <TripNotes {trip} notes={notesAt('warning', prediction.notes)} />
    {:else if result?.error}
      <Notice kind="bad">{result.error}</Notice>
      <div class="row">
        <button onclick={() => result.retry()}>Try again</button>
        {#if session.history.undoLabel}<button onclick={() => session.history.undo()}>Undo</button>{/if}
      </div>
    {:else}
      <p class="muted">Computing…</p>
    {/if}
  </Section>
  {#if selected}
    {#if stage.range}<RangeGain shown={selected} range={stage.range} />{/if}
    {#if planning}<Verdict {trip} prediction={selected.view.prediction} />{/if}
    <Comparison {trip} />
    <Budget gain={selected.view.prediction} />
    {#if !planning}<Verdict {trip} prediction={selected.view.prediction} />{/if}
    <PlanAgainstFlight {trip} />
    <MasterClock {trip} master={selected.view.prediction.master} />
  {/if}
  <Assumptions {trip} prediction={selected?.view.prediction} />
{/if}

<style>
  h2 {
    font-size: 13px;
  }
</style>
