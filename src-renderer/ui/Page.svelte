<!-- The frame of a page: settings in a side panel (of `Section`s), results beside it (in `.card`s). -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { side, children }: { side: Snippet; children: Snippet } = $props();
</script>

<div class="page">
  <aside aria-label="Settings">{@render side()}</aside>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section class="stack" aria-label="Results" tabindex="0">{@render children()}</section>
</div>

<style>
  .page {
    display: grid;
    grid-template-columns: clamp(320px, 24vw, 400px) minmax(0, 1fr);
    height: 100%;
  }

  aside {
    position: relative;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }

  section {
    position: relative;
    gap: 12px;
    padding: 12px;
    overflow-y: auto;
  }
</style>
