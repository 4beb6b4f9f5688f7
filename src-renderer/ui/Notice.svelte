<script lang="ts">
  import type { Snippet } from 'svelte';

  const { kind = 'info', children }: { kind?: 'info' | 'good' | 'warn' | 'bad'; children: Snippet } = $props();
</script>

<div class={kind} role={kind === 'bad' ? 'alert' : undefined}>{@render children()}</div>

<style>
  div {
    padding: 6px 9px;
    border-left: 3px solid var(--line-strong);
    border-radius: 3px;
    background: var(--raised);
    font-size: 12px;
    font-variant-numeric: normal;
    overflow-wrap: anywhere;
  }

  .good {
    border-color: var(--good);
    background: var(--good-wash);
  }

  .warn {
    border-color: var(--warn);
    background: var(--warn-wash);
  }

  .bad {
    border-color: var(--bad);
    background: var(--bad-wash);
  }
</style>
