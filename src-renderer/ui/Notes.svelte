<!-- Warnings, which stand out, and then the other notes, which do not. With `oncure`, each cure is a button. -->
<script lang="ts">
  import { curesOf, flagOf, notesAt, type Cure, type Note } from '../../shared/notes';
  import { decimalsFor, formatNumber } from '../../shared/units/format';
  import Explained from './Explained.svelte';
  import Notice from './Notice.svelte';

  interface Props {
    notes: readonly Note[];
    /** Applies a cure, as one undoable edit. */
    oncure?: (cure: Cure) => void;
    /** What a cure would give, to stand on its button. */
    outcome?: (cure: Cure) => string | undefined;
  }

  const { notes, oncure, outcome }: Props = $props();
  const quiet = $derived(notes.filter(({ level }) => level !== 'warning'));
  const labelOf = (cure: Cure): string =>
    cure.label ??
    flagOf(cure)
      .slice(2)
      .replace(/^\S+/, (name) => `Set ${name.replaceAll('-', ' ')}:`);
</script>

{#snippet body(note: Note)}
  {@const cures = oncure ? curesOf(note).filter(({ value }) => value !== undefined) : []}
  <Explained text={note.text} />
  {#if note.effectNs && cures.length === 0}<span class="effect">
      Effect: {formatNumber(Math.abs(note.effectNs), decimalsFor(Math.abs(note.effectNs)))} ns.
    </span>{/if}
  {#if cures.length > 0}
    <div class="cures">
      {#each cures as cure, index (index)}
        <button onclick={() => oncure?.(cure)}>
          {labelOf(cure)}
          {#if outcome?.(cure)}<span class="muted">{outcome(cure)}</span>{/if}
        </button>
      {/each}
    </div>
  {/if}
{/snippet}

{#each notesAt('warning', notes) as note, index (index)}<Notice kind="warn">{@render body(note)}</Notice>{/each}
{#if quiet.length > 0}
  <ul class="bullets">
    {#each quiet as note, index (index)}<li>{@render body(note)}</li>{/each}
  </ul>
{/if}

<style>
  .effect {
    white-space: nowrap;
  }

  .cures {
    display: grid;
    gap: 4px;
    max-width: 380px;
    margin: 5px 0 2px;
  }

  button {
    height: auto;
    min-height: 24px;
    justify-content: space-between;
    padding-inline: 7px;
    text-align: left;
    white-space: normal;
  }

  button span {
    font-weight: 400;
    white-space: nowrap;
  }
</style>
