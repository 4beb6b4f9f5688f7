<!-- A sentence or a label in which each term of art explains itself. -->
<script lang="ts">
  import { findTerms } from '../../shared/wording/glossary';
  import Term from './Term.svelte';

  const { text }: { text: string } = $props();
</script>

{#each findTerms(text) as piece, index (index)}
  {#if piece.term}<Term of={piece.term} text={piece.text} />{:else}{piece.text}{/if}
{/each}
