<script lang="ts">
  import CopyPlus from '@lucide/svelte/icons/copy-plus';
  import type { Replay } from '../../shared/api/experiment-calls';
  import { PROVENANCE_LABELS } from '../../shared/project/published';
  import { useSession } from '../state/session.svelte';
  import Intervals from '../ui/chart/Intervals.svelte';
  import Explained from '../ui/Explained.svelte';
  import Section from '../ui/Section.svelte';
  import { intervalsOf } from './intervals';

  const { replay }: { replay: Replay } = $props();
  const session = useSession();

  function unusedName(wanted: string): string {
    let name = wanted;
    for (let count = 2; session.project.trips.some((trip) => trip.name === name); count++)
      name = `${wanted} (${count})`;
    return name;
  }

  function copy(): void {
    const trips = replay.trips.map((trip) => ({ ...trip, name: unusedName(trip.name) }));
    session.addTrips(`Copy ${replay.title}`, trips);
    session.page = 'trips';
  }
</script>

<header class="stack">
  <div class="title">
    <h2>{replay.title}</h2>
    <button class="primary" title="Add its trips to the project, to see on the map and to change" onclick={copy}>
      <CopyPlus /> Copy to project
    </button>
  </div>
  <p>{replay.summary}</p>
</header>
<Section title="Ours against theirs">
  {#each replay.comparisons as comparison (comparison.label)}
    <Intervals groups={[intervalsOf(comparison, replay)]} unit={comparison.unit.replace(/^e-/, '× 1e-')} />
  {/each}
  <p><Explained text={replay.discussion} /></p>
</Section>
<Section title="Inputs">
  <dl class="small">
    {#each replay.inputs as { text, provenance } (text)}
      <dt><span class="tag {provenance}">{PROVENANCE_LABELS[provenance]}</span></dt>
      <dd>{text}</dd>
    {/each}
  </dl>
  <p class="muted small">
    <Explained text="What is model-recalled has not been checked. What is assumed widens our error bar." />
  </p>
</Section>
{#if replay.sources.length > 0}
  <Section title="Sources">
    <ul class="bullets">
      {#each replay.sources as source (source)}<li>{source}</li>{/each}
    </ul>
  </Section>
{/if}

<style>
  header {
    padding: 12px 14px;
    border-bottom: 1px solid var(--line);
  }

  .title {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
  }

  .title button {
    flex: none;
  }

  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 6px 8px;
    margin: 0;
  }

  dd {
    margin: 0;
    font-variant-numeric: normal;
  }

  .sourced {
    background: var(--good-wash);
    color: var(--good);
  }

  .recalled {
    background: var(--warn-wash);
    color: var(--warn);
  }
</style>
