<!-- One clock log in the side panel: how it was read, its sign, and a preview with what can be settled. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Cure } from '../../shared/notes';
  import type { ClockLog, LogOptions } from '../../shared/project/clock-logs';
  import { formatCount } from '../../shared/units/format';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import Notice from '../ui/Notice.svelte';
  import Cells from '../ui/Cells.svelte';
  import LogOptionFields from './LogOptionFields.svelte';
  import Notes from '../ui/Notes.svelte';

  interface Props {
    log: ClockLog;
    /** Whether the sign matters, as it does to a gain. */
    signed?: boolean;
    onchange: (log: ClockLog) => void;
    onremove: () => void;
    /** If given, a file with several clocks can be added again for its next column. */
    onanother?: (log: ClockLog) => void;
  }

  const { log, signed, onchange, onremove, onanother }: Props = $props();
  const preview = query(() => log, api.previewLog);
  const problem = $derived(preview.value?.problem ?? preview.error);
  const settle = (change: LogOptions): void => onchange({ ...log, options: { ...log.options, ...change } });
  const cure = ({ setting, value }: Cure): void => settle({ [setting]: value });
  const cures = $derived(preview.value?.cures.filter(({ value }) => value !== undefined) ?? []);
  const nextColumn = $derived.by(() => {
    const columns = preview.value?.sample?.columns ?? [];
    const at = columns.findIndex(({ value }) => value === log.options.column);
    return at < 0 ? undefined : columns.at(at + 1);
  });
  let open = $state(false);

  $effect(() => {
    if (problem) open = true;
  });
</script>

<div class="log stack" role="group" aria-label={log.file.name}>
  <div class="name">
    <b class="ellipsis" title={log.file.name}>{log.file.name}</b>
    <button class="icon" title="Remove" aria-label="Remove {log.file.name}" onclick={onremove}><X /></button>
  </div>
  {#if problem}<Notice kind="bad">
      {problem}{#each cures as each (each)}<button onclick={() => cure(each)}>{each.label}</button>{/each}
    </Notice>{/if}
  {#if preview.value}
    {@const { read, sample } = preview.value}
    {#if read}
      <p class="muted small">
        {read.format}: {formatCount(read.count, `${read.kind} reading`)}<br />{read.span[0]} to {read.span[1]}
      </p>
      <Notes notes={read.notes} oncure={cure} />
    {/if}
    {#if signed}
      <label class="check">
        <input
          type="checkbox"
          checked={log.options.negate}
          onchange={({ currentTarget }) => settle({ negate: currentTarget.checked || undefined })}
        />
        Switch the sign: it logs master − portable
      </label>
    {/if}
    <details bind:open>
      <summary>Preview and options</summary>
      <div class="stack small">
        {#if sample}<Cells label="First rows" {...sample} words={sample.headings.length} />{/if}
        <LogOptionFields options={log.options} preview={preview.value} fileName={log.file.name} onchange={settle} />
        {#if onanother && nextColumn}
          <button onclick={() => onanother({ ...log, options: { ...log.options, column: nextColumn.value } })}>
            <span class="ellipsis">Add {nextColumn.label} as another clock</span>
          </button>
        {/if}
      </div>
    </details>
  {/if}
</div>

<style>
  .log {
    gap: 5px;
    padding-top: 4px;
    border-top: 1px solid var(--line);
  }

  .name {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  details :global(td) {
    white-space: nowrap;
  }
</style>
