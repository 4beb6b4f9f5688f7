<!-- One clock log in the side panel: how it was read, its sign, and a preview with what can be settled. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Cure } from '../../shared/notes';
  import { curedLog, type ClockLog, type LogOptions } from '../../shared/project/clock-logs';
  import { formatCount } from '../../shared/units/format';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import Notice from '../ui/Notice.svelte';
  import Cells from '../ui/Cells.svelte';
  import LogOptionFields from './LogOptionFields.svelte';
  import MinusLogs from './MinusLogs.svelte';
  import Notes from '../ui/Notes.svelte';

  interface Props {
    log: ClockLog;
    /** Where the sign matters, as it does to a gain: the difference that is expected, as its two clocks. */
    difference?: [string, string];
    onchange: (log: ClockLog) => void;
    onremove: () => void;
    /** If given, a file with several clocks can be added again for its next column. */
    onanother?: (log: ClockLog) => void;
  }

  const { log, difference, onchange, onremove, onanother }: Props = $props();
  const preview = query(() => log, api.previewLog);
  const problem = $derived(preview.value?.problem ?? preview.error);
  const settle = (change: LogOptions): void => onchange({ ...log, options: { ...log.options, ...change } });
  const cure = (chosen: Cure): void => onchange(curedLog(log, chosen));
  const columns = $derived(preview.value?.sample?.columns ?? []);
  const cures = $derived(preview.value?.cures.filter(({ value }) => value !== undefined) ?? []);
  const column = $derived(columns.find(({ value }) => value === log.options.column));
  const nextColumn = $derived.by(() => {
    const at = columns.findIndex(({ value }) => value === log.options.column);
    return at < 0 || preview.value?.read?.format === 'CGGTTS' ? undefined : columns.at(at + 1);
  });
  let open = $state(false);

  $effect(() => {
    if (problem) open = true;
  });
</script>

<div class="log stack" role="group" aria-label={log.file.name}>
  <div class="name">
    <b class="ellipsis" title={log.file.name}>
      {log.file.name}{#if column && columns.length > 1}<span class="muted">: {column.label}</span>{/if}
    </b>
    <button class="icon" title="Remove" aria-label="Remove {log.file.name}" onclick={onremove}><X /></button>
  </div>
  {#if log.minus?.length && !open}
    <p class="ellipsis small">minus {log.minus.map(({ file }) => file.name).join(', ')}</p>
  {/if}
  {#if problem}
    <Notice kind="bad">
      {problem}
      {#if cures.length > 0}
        <div class="cures">
          {#each cures as each, index (index)}<button onclick={() => cure(each)}>
              {each.label ?? each.value}
            </button>{/each}
        </div>
      {/if}
    </Notice>
  {/if}
  {#if preview.value}
    {@const { read, sample } = preview.value}
    {#if read}
      <p class="muted small">
        {read.format}: {formatCount(read.count, `${read.kind} reading`)}<br />{read.span[0]} to {read.span[1]}
      </p>
      <Notes notes={read.notes} oncure={cure} />
    {/if}
    {#if difference}
      <label class="check">
        <input
          type="checkbox"
          checked={log.options.negate ?? read?.negated}
          onchange={({ currentTarget }) => settle({ negate: currentTarget.checked })}
        />
        Switch the sign: it logs {difference[1]} − {difference[0]}
      </label>
    {/if}
    <details bind:open>
      <summary>Preview and options</summary>
      <div class="stack small">
        {#if sample}<Cells label="First rows" {...sample} words={sample.headings.length} />{/if}
        <LogOptionFields
          options={log.options}
          preview={preview.value}
          fileName={log.file.name}
          signed={difference !== undefined}
          onchange={settle}
        />
        <MinusLogs
          files={log.minus ?? []}
          onchange={(files) => onchange({ ...log, minus: files.length > 0 ? files : undefined })}
        />
        {#if onanother && nextColumn}
          <button
            onclick={() =>
              onanother({ ...log, options: { ...log.options, column: nextColumn.value, clockName: undefined } })}
          >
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

  .cures {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 5px 0 2px;
  }

  details :global(td) {
    white-space: nowrap;
  }
</style>
