<!-- A file that goes with the clock logs: its name, and what the user can settle about how it is read. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { ClockLog, LogOptions } from '../../shared/project/clock-logs';
  import { DATE_ORDERS, DECIMAL_MARKS, TIME_FORMATS } from '../../shared/project/read-choices';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import Cells from '../ui/Cells.svelte';
  import Choice from '../ui/Choice.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    log: ClockLog;
    onchange: (log: ClockLog) => void;
    onremove: () => void;
    /** The fields that always show. */
    children: Snippet<[settle: (change: LogOptions) => void]>;
  }

  const { log, onchange, onremove, children }: Props = $props();
  const { options } = $derived(log);
  let open = $state(false);
  const preview = query(() => open && log, api.previewLog);
  const sample = $derived(preview.value?.sample);
  const settle = (change: LogOptions): void => onchange({ ...log, options: { ...options, ...change } });
</script>

<div class="stack" role="group" aria-label={log.file.name}>
  <div class="name">
    <b class="ellipsis" title={log.file.name}>{log.file.name}</b>
    <button class="icon" title="Remove" aria-label="Remove {log.file.name}" onclick={onremove}><X /></button>
  </div>
  <div class="fields">{@render children(settle)}</div>
  <details bind:open>
    <summary>Preview and options</summary>
    <div class="stack small">
      {#if sample}<Cells
          label="First rows"
          headings={sample.headings}
          rows={sample.rows}
          words={sample.headings.length}
        />{/if}
      <div class="fields">
        <Choice
          label="Column"
          options={sample?.columns ?? []}
          value={options.column}
          onchange={(column) => settle({ column })}
        />
        <Choice
          label="A time as a number is"
          options={TIME_FORMATS}
          value={options.timeFormat}
          onchange={(timeFormat) => settle({ timeFormat })}
        />
        <Choice
          label="Order of dates"
          options={DATE_ORDERS}
          value={options.dateOrder}
          onchange={(dateOrder) => settle({ dateOrder })}
        />
        <Choice
          label="Decimal mark"
          options={DECIMAL_MARKS}
          value={options.decimal}
          onchange={(decimal) => settle({ decimal })}
        />
        <TextField
          label="Time zone"
          placeholder="From the file"
          value={options.zone}
          onchange={(zone) => settle({ zone })}
          onclear={() => settle({ zone: undefined })}
        />
      </div>
    </div>
  </details>
</div>

<style>
  .stack {
    gap: 5px;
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
