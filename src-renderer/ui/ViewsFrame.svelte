<!-- A page with several views: a bar to choose among them, and the view below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { bar, children }: { bar: Snippet; children: Snippet } = $props();
</script>

<div class="frame">
  <div class="bar">{@render bar()}</div>
  {@render children()}
</div>

<style>
  .frame {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr);
    height: 100%;
  }

  .bar {
    display: flex;
    align-items: center;
    gap: 20px;
    padding: 6px 14px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
</style>
