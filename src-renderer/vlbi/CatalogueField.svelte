<!-- A station or a source: a name from the catalogue, or coordinates. -->
<script lang="ts">
  import TextField from '../ui/TextField.svelte';

  interface Props {
    label: string;
    /** How coordinates are written. */
    form: string;
    names?: string[];
    value: string;
    onchange: (text: string) => void;
  }

  const { label, form, names, value, onchange }: Props = $props();
  /** The name that was on show when the user asked to type coordinates. */
  let replacing = $state<string>();
  const listed = $derived(replacing !== value && (names?.includes(value) ?? true));

  function choose(name: string): void {
    replacing = name === '' ? value : undefined;
    if (name !== '') onchange(name);
  }
</script>

<div class="stack" class:wide={!listed}>
  <label class="field">
    <span>{label}</span>
    <select value={listed ? value : ''} onchange={({ currentTarget }) => choose(currentTarget.value)}>
      {#each names ?? [value] as name (name)}<option>{name}</option>{/each}
      <option value="">Coordinates…</option>
    </select>
  </label>
  {#if !listed}
    <TextField
      label="{label}: {form}"
      bare
      placeholder={form}
      value={replacing === value ? undefined : value}
      {onchange}
    />
  {/if}
</div>
