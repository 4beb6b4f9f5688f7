<!-- The header's way into the manual. It also shows the manual when a term asks for it, and loads it only then. -->
<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import { FRONT_PAGE, manual } from '../state/manual.svelte';

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F1') return;
    event.preventDefault();
    manual.page ??= FRONT_PAGE;
  }
</script>

<svelte:window {onkeydown} />

<button class="icon" aria-label="Manual" title="Manual (F1)" onclick={() => (manual.page = FRONT_PAGE)}>
  <CircleHelp />
</button>
{#if manual.page}
  {#await import('./Manual.svelte') then { default: Manual }}<Manual />{/await}
{/if}
