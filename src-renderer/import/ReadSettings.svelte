<!-- The options that bear on a file. The one that it waits for is marked. -->
<script lang="ts">
  import { HIGHEST_M, LOWEST_M } from '../../shared/project/basics';
  import type { ReadOptions } from '../../shared/project/read-options';
  import QuantityField from '../ui/QuantityField.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { Batch } from './batch.svelte';
  import type { Incoming } from './incoming.svelte';
  import { SELECTS, TEXTS, type Setting } from './settings';

  const { batch, file, onchange }: { batch: Batch; file: Incoming; onchange: (change: ReadOptions) => void } = $props();
  const sheet = $derived({
    key: 'sheet',
    label: 'Sheet',
    choices: Object.fromEntries(file.sheets.map((name) => [name, name])),
    applies: () => false,
  } as const);

  const shows = ({ key, applies }: Setting): boolean =>
    key === file.asked || key in file.options || (file.inspection !== undefined && applies(file.inspection));
</script>

<div class="settings">
  {#each [...(file.sheets.length > 0 ? [sheet] : []), ...SELECTS].filter(shows) as { key, label, choices } (key)}
    <label class="field" class:asked={key === file.asked}>
      <span>{label}</span>
      <select
        value={file.options[key] ?? ''}
        onchange={({ currentTarget }) => onchange({ [key]: currentTarget.value || undefined })}
      >
        <option value="">{key === file.asked ? 'Choose…' : 'From the file'}</option>
        {#each Object.entries(choices) as [value, text] (value)}<option {value}>{text}</option>{/each}
      </select>
    </label>
  {/each}
  {#each TEXTS.filter(shows) as { key, label, placeholder } (key)}
    <div class:asked={key === file.asked}>
      <TextField
        {label}
        {placeholder}
        value={file.options[key]}
        onchange={(text) => onchange({ [key]: text })}
        onclear={() => onchange({ [key]: undefined })}
      />
    </div>
  {/each}
  {#if file.lacksHeights}
    <div class:asked={batch.assumedHeightM === undefined}>
      <QuantityField
        label="Height throughout"
        dimension="height"
        min={LOWEST_M}
        max={HIGHEST_M}
        value={batch.assumedHeightM}
        onchange={(heightM) => (batch.assumedHeightM = heightM)}
      />
    </div>
  {/if}
</div>

<style>
  .settings {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
    align-items: start;
    gap: 8px;
  }

  .asked :global(:is(select, input)) {
    border-color: var(--warn);
    background: var(--warn-wash);
    box-shadow: 0 0 0 1px var(--warn);
  }
</style>
