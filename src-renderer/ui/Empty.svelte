<!-- What a view shows when it has nothing yet: what it is for, and the first step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div class="empty stack">
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  <div class="row">{@render children?.()}</div>
</div>

<style>
  .empty {
    align-items: center;
    max-width: 460px;
    margin: auto;
    padding: 24px;
    text-align: center;
  }

  .row {
    justify-content: center;
  }
</style>
