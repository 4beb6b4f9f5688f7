<!-- What a file comes to with the options as they stand. -->
<script lang="ts">
  import type { Inspection } from '../../shared/api/import-calls';
  import type { Cure } from '../../shared/notes';
  import { formatCount, formatQuantity } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import Notes from '../ui/Notes.svelte';
  import { describeSpan } from './describe';

  const { inspection, oncure }: { inspection: Inspection; oncure: (cure: Cure) => void } = $props();
  const session = useSession();
  const { format, outcome } = $derived(inspection);
</script>

{#if outcome.kind === 'track'}
  {@const { highestM, notes } = outcome.summary}
  <section class="stack" aria-label="What was read">
    <p>
      <strong>{format}:</strong>
      {describeSpan(outcome.summary)}{highestM === undefined
        ? ''
        : `, up to ${formatQuantity(highestM, 'height', session.preferences.units)}`}
    </p>
    <Notes {notes} {oncure} />
  </section>
{:else if outcome.kind === 'route'}
  <section class="stack" aria-label="What was read">
    <p><strong>{format}:</strong> a route of {formatCount(outcome.waypoints.length, 'point')}, to open as a plan</p>
    <Notes notes={outcome.notes} {oncure} />
  </section>
{/if}

<style>
  section {
    gap: 4px;
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
</style>
