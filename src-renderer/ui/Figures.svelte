<!-- The layout of the time, VLBI and orbit pages: a main figure beside its details, over charts that fill the rest. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { main, detail, charts }: { main: Snippet; detail: Snippet; charts: Snippet } = $props();
</script>

<div class="figures">
  <div class="card stack">{@render main()}</div>
  <div class="card">{@render detail()}</div>
</div>
<div class="charts">{@render charts()}</div>

<style>
  .figures {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(min-content, 1fr);
    gap: 12px;
  }

  .stack {
    gap: 4px;
  }

  .charts {
    display: grid;
    flex: 1 0 auto;
    grid-auto-rows: minmax(240px, 1fr);
    grid-template-columns: repeat(auto-fit, minmax(max(300px, 40%), 1fr));
    gap: 12px;
  }
</style>
