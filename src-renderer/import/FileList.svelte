<!-- The files that were opened together, with how each stands. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Alert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import type { Batch } from './batch.svelte';
  import { describeSpan } from './describe';
  import type { Incoming } from './incoming.svelte';

  const { batch, shown, onpick }: { batch: Batch; shown: Incoming; onpick: (file: Incoming) => void } = $props();

  function stateOf(file: Incoming): string {
    const { outcome } = file;
    if (outcome?.kind === 'refused' || batch.misfitOf(file)) return 'Cannot be used: remove it to go on';
    if (!batch.isReady(file)) return 'Needs an answer';
    if (outcome?.kind !== 'track') return 'A route, to open as a plan';
    return `${file.guessedBecause ? 'Columns guessed: ' : file.isCutOff ? 'Cut off: ' : ''}${describeSpan(outcome.summary)}`;
  }
</script>

<ul>
  {#each batch.files as file (file)}
    {@const sound = batch.isReady(file) && file.isPlain}
    <li>
      <button class="quiet name" aria-pressed={file === shown} title={file.file.name} onclick={() => onpick(file)}>
        {#if sound}<Check color="var(--good)" />{:else}<Alert color="var(--warn)" />{/if}
        <span class="ellipsis">{file.file.name}</span>
        <span class="state small">{stateOf(file)}</span>
      </button>
      <button
        class="icon"
        aria-label="Remove {file.file.name}"
        onclick={() => (batch.files = batch.files.filter((other) => other !== file))}
      >
        <X />
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    flex: none;
    max-height: 146px;
    margin: 0;
    padding: 3px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow-y: auto;
  }

  li {
    display: flex;
  }

  .name {
    flex: 1;
    justify-content: start;
  }

  .state {
    margin-left: auto;
    padding-left: 12px;
    font-weight: 400;
  }
</style>
