<!-- A titled part of a side panel. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<section class="stack" aria-label={title}>
  <header>
    <h3>{title}</h3>
    {@render actions?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    gap: 6px;
    padding: 10px 14px 12px;
    border-bottom: 1px solid var(--line);
  }

  header {
    display: flex;
    align-items: center;
    gap: 2px;
    min-height: 20px;
  }

  h3 {
    flex: 1;
  }

  header :global(button) {
    margin-block: -3px;
  }
</style>
