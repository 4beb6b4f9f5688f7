<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import type { Question } from './prompts.svelte';

  const { question, answer }: { question: Question; answer: (choice: string | null) => void } = $props();
</script>

<Dialog title={question.title} onclose={() => answer(null)}>
  <p>{question.text}</p>
  {#snippet actions()}
    <button onclick={() => answer(null)}>Cancel</button>
    {#each question.choices as choice (choice)}
      {@const usual = choice === question.choices.at(-1)}
      <!-- svelte-ignore a11y_autofocus -->
      <button class:primary={usual} autofocus={usual} onclick={() => answer(choice)}>{choice}</button>
    {/each}
  {/snippet}
</Dialog>
