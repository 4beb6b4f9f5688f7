<script lang="ts">
  import type { TableOptions } from '../../shared/project/read-options';
  import type { Observed } from '../../shared/project/vlbi';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TextField from '../ui/TextField.svelte';

  const { observed, onchange }: { observed: Observed; onchange: (label: string, observed?: Observed) => void } =
    $props();
  const edit = (change: Partial<Observed>): void =>
    onchange('Change how delays are solved', { ...observed, ...change });
  const editTable = (change: TableOptions): void => edit({ table: { ...observed.table, ...change } });

  const UNITS = { s: 's', ms: 'ms', us: 'µs', ns: 'ns', ps: 'ps' };
  const ORDERS = { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' };
  const MARKS = { point: 'Point', comma: 'Comma' };
  const TEXTS = [
    { key: 'date', label: 'Date, if it has none', placeholder: 'YYYY-MM-DD' },
    { key: 'sheet', label: 'Sheet', placeholder: 'Name or number' },
  ] as const;
</script>

{#snippet choice<T extends string>(
  label: string,
  options: Record<T, string>,
  value: T | undefined,
  set: (value?: T) => void,
)}
  <label class="field">
    <span>{label}</span>
    <select value={value ?? ''} onchange={({ currentTarget }) => set((currentTarget.value as T) || undefined)}>
      <option value="">From the file</option>
      {#each Object.entries(options) as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  </label>
{/snippet}

<Section title="Observed delays">
  {#snippet actions()}<button class="quiet" onclick={() => onchange('Remove delays')}>Remove</button>{/snippet}
  <p class="ellipsis" title={observed.file.name}><b>{observed.file.name}</b></p>
  <Segmented
    label="Delay model"
    options={{ consensus: 'IERS consensus', paper: 'Thomas' }}
    value={observed.model ?? 'consensus'}
    onchange={(model) => edit({ model })}
  />
  <TextField
    label="Give the offset for"
    unit="UTC"
    placeholder="The middle of the delays"
    value={observed.epochUtc}
    onchange={(epochUtc) => edit({ epochUtc })}
    onclear={() => edit({ epochUtc: undefined })}
  />
  <details>
    <summary class="muted small">How the table is read</summary>
    <div class="fields">
      {@render choice('Delay unit', UNITS, observed.delayUnit, (delayUnit) => edit({ delayUnit }))}
      <TextField
        label="Source, if it names none"
        value={observed.source}
        onchange={(source) => edit({ source })}
        onclear={() => edit({ source: undefined })}
      />
      {@render choice('Date order', ORDERS, observed.table?.dateOrder, (dateOrder) => editTable({ dateOrder }))}
      {@render choice('Decimal mark', MARKS, observed.table?.decimal, (decimal) => editTable({ decimal }))}
      {#each TEXTS as { key, label, placeholder } (key)}
        <TextField
          {label}
          {placeholder}
          value={observed.table?.[key]}
          onchange={(text) => editTable({ [key]: text })}
          onclear={() => editTable({ [key]: undefined })}
        />
      {/each}
    </div>
  </details>
</Section>

<style>
  .fields {
    margin-top: 6px;
  }
</style>
