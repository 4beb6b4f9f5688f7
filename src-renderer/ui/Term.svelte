<!-- A term of art that explains itself: under the pointer, on a click, or with Enter. -->
<script lang="ts">
  import { GLOSSARY, type TermName } from '../../shared/wording/glossary';
  import { manual } from '../state/manual.svelte';

  const HOVER_MS = 350;
  const GAP_PX = 6;

  /** `text` is the term as the sentence has it; the default is its title. */
  const { of, text }: { of: TermName; text?: string } = $props();
  const entry = $derived(GLOSSARY[of]);
  let shown = $state<'hovered' | 'asked'>();
  let button: HTMLButtonElement;
  let timer: ReturnType<typeof setTimeout>;

  function hover(over: boolean): void {
    clearTimeout(timer);
    if (shown !== 'asked') timer = setTimeout(() => (shown = over ? 'hovered' : undefined), HOVER_MS);
  }

  function show(how: typeof shown): void {
    clearTimeout(timer);
    shown = how;
  }

  /** Opens the card under the term, or over it where there is no room. */
  function open(card: HTMLElement): () => void {
    card.showPopover();
    const { left, top, bottom } = button.getBoundingClientRect();
    const fits = bottom + card.offsetHeight + 2 * GAP_PX < innerHeight;
    card.style.left = `${Math.max(GAP_PX, Math.min(left, innerWidth - card.offsetWidth - GAP_PX))}px`;
    card.style.top = `${fits ? bottom + GAP_PX : top - GAP_PX - card.offsetHeight}px`;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const leave = ({ target }: Event): void => {
      if (!button.parentElement?.contains(target as Node)) show(undefined);
    };
    for (const type of ['pointerdown', 'focusin', 'wheel']) addEventListener(type, leave, options);
    addEventListener('keydown', (event) => event.key === 'Escape' && dismiss(event), options);
    return () => listening.abort();
  }

  /** Escape closes the card, and nothing behind it. */
  function dismiss(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
    if (shown === 'asked') button.focus();
    show(undefined);
  }

  function readOn(event: Event): void {
    dismiss(event);
    manual.page = entry.page;
  }
</script>

<span class="term" role="presentation" onpointerenter={() => hover(true)} onpointerleave={() => hover(false)}>
  <button
    bind:this={button}
    type="button"
    class="word"
    aria-expanded={!!shown}
    onclick={() => show(shown === 'asked' ? undefined : 'asked')}
  >
    {text ?? entry.title}
  </button><span aria-live="polite">
    {#if shown}<span class="definition" popover="manual" role="note" {@attach open}>
        <b>{entry.title}</b>
        {entry.text}
        <button type="button" class="quiet" onclick={readOn}>More in the manual</button>
      </span>{/if}
  </span>
</span>

<style>
  .word,
  .word:hover:enabled {
    all: unset;
    border-radius: 2px;
    text-decoration: underline dotted color-mix(in srgb, currentColor 55%, transparent) 1px;
    text-underline-offset: 0.22em;
    cursor: help;
  }

  .word:focus-visible:enabled {
    outline: 2px solid var(--accent);
  }

  .definition {
    inset: auto;
    width: 310px;
    margin: 0;
    padding: 10px 12px 6px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    font: 13px/1.45 var(--font);
    letter-spacing: 0;
    text-align: left;
    text-transform: none;
    white-space: normal;
  }

  b {
    display: block;
    font-weight: 600;
  }

  .definition .quiet {
    display: flex;
    margin: 2px 0 0 -7px;
    padding-inline: 6px;
    color: var(--accent);
  }
</style>
