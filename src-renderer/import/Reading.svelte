<!-- What a file comes to with the options as they stand. -->
<script lang="ts">
  import type { Inspection } from '../../shared/api/import-calls';
  import { formatCount, formatQuantity } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import Notice from '../ui/Notice.svelte';
  import { describeSpan } from './describe';

  const { inspection }: { inspection: Inspection } = $props();
  const session = useSession();
  const { format, outcome } = $derived(inspection);
</script>

{#snippet notes(texts: string[])}
  <ul class="small muted">
    {#each texts as text, index (index)}<li>{text}</li>{/each}
  </ul>
{/snippet}

{#if outcome.kind === 'track'}
  {@const { highestM, assumptions, warnings } = outcome.summary}
  <section class="stack" aria-label="What was read">
    <p>
      <strong>{format}:</strong>
      {describeSpan(outcome.summary)}{highestM === undefined
        ? ''
        : `, up to ${formatQuantity(highestM, 'height', session.preferences.units)}`}
    </p>
    {@render notes(assumptions)}
    {#each warnings as warning, index (index)}<Notice kind="warn">{warning}</Notice>{/each}
  </section>
{:else if outcome.kind === 'route'}
  <section class="stack" aria-label="What was read">
    <p><strong>{format}:</strong> a route of {formatCount(outcome.waypoints.length, 'point')}, to open as a plan</p>
    {@render notes(outcome.notes)}
  </section>
{/if}

<style>
  section {
    gap: 4px;
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }

  ul {
    margin: 0;
    padding-left: 16px;
    list-style: disc;
    overflow-wrap: anywhere;
  }
</style>
