<!-- A choice among a few options, all in view. -->
<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    /** The text of each option, by its value. */
    options: Record<T, string>;
    value: T;
    onchange: (value: T) => void;
  }

  const { label, options, value, onchange }: Props = $props();
</script>

<div role="group" aria-label={label}>
  {#each Object.keys(options) as T[] as option (option)}
    <button class="quiet" aria-pressed={option === value} onclick={() => onchange(option)}>{options[option]}</button>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    flex: none;
    padding: 1px;
    border: 1px solid var(--line);
    border-radius: calc(var(--radius) + 1px);
    background: var(--surface);
  }

  button {
    flex: auto;
    min-height: 24px;
    padding-inline: 8px;
    font-size: 12px;
  }
</style>
