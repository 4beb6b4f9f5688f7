<!-- Warnings, which stand out, and then assumptions, which do not. -->
<script lang="ts">
  import Notice from './Notice.svelte';

  const { warnings = [], assumptions = [] }: { warnings?: string[]; assumptions?: string[] } = $props();
</script>

{#each warnings as warning, index (index)}<Notice kind="warn">{warning}</Notice>{/each}
{#if assumptions.length > 0}
  <ul class="bullets">
    {#each assumptions as assumption, index (index)}<li>{assumption}</li>{/each}
  </ul>
{/if}
