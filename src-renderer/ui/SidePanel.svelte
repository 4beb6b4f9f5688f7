<!-- A panel at one side of a page. Its inner edge is dragged, or moved with the arrow keys, and Enter there folds it. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import type { PanelState } from '../../shared/api/session-calls';

  interface Props {
    label: string;
    side: 'left' | 'right';
    /** As CSS: the width until the user sets one. */
    usualWidth: string;
    leastPx: number;
    state: PanelState;
    children: Snippet;
  }

  const STEP_PX = 24;
  /** Of the window's width. */
  const MOST_SHARE = 0.4;

  let { label, side, usualWidth, leastPx, state: panel = $bindable(), children }: Props = $props();
  let widthPx = $state(0);
  let windowPx = $state(0);
  const outward = $derived(side === 'left' ? 1 : -1);
  const mostPx = $derived(Math.max(leastPx, Math.round(MOST_SHARE * windowPx)));
  const width = $derived(panel.widthPx ? `clamp(${leastPx}px, ${panel.widthPx}px, ${mostPx}px)` : usualWidth);
  const fold = (): void => void (panel = { ...panel, folded: !panel.folded });
  const resize = (px: number): void => void (panel = { widthPx: Math.round(Math.min(mostPx, Math.max(leastPx, px))) });

  function onpointermove({ currentTarget, pointerId, clientX }: PointerEvent & { currentTarget: Element }): void {
    if (currentTarget.hasPointerCapture(pointerId)) resize(side === 'left' ? clientX : windowPx - clientX);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -STEP_PX, ArrowRight: STEP_PX }[event.key];
    if (step) resize(widthPx + outward * step);
    else if (event.key === 'Enter') fold();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window bind:innerWidth={windowPx} />

<aside aria-label={label} class={side} class:folded={panel.folded} style:width={panel.folded ? undefined : width}>
  <div class="content" hidden={panel.folded} bind:offsetWidth={widthPx}>{@render children()}</div>
  <!-- A separator that takes the focus is ARIA's window splitter, which Svelte's check does not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="edge"
    role="separator"
    tabindex="0"
    title="Drag to resize. Double-click for the usual width"
    aria-label="Width of the {side} panel"
    aria-orientation="vertical"
    aria-valuenow={widthPx}
    aria-valuemax={mostPx}
    onpointerdown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
    ondblclick={() => (panel = {})}
    {onpointermove}
    {onkeydown}
  ></div>
  <button
    tabindex="-1"
    title="{panel.folded ? 'Unfold' : 'Fold'} the panel"
    aria-label="{panel.folded ? 'Unfold' : 'Fold'} the {side} panel"
    onclick={fold}
  >
    {#if (side === 'left') === !panel.folded}<ChevronLeft />{:else}<ChevronRight />{/if}
  </button>
</aside>

<style>
  aside {
    position: relative;
    flex: none;
  }

  .folded {
    width: 6px;
  }

  .content {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
  }

  .edge,
  button {
    position: absolute;
    z-index: 10;
  }

  .edge {
    inset-block: 0;
    width: 5px;
    cursor: col-resize;
    touch-action: none;
    user-select: none;
  }

  .edge:is(:hover, :active) {
    background: var(--line-strong);
  }

  button {
    top: 30%;
    width: 14px;
    height: 36px;
    padding: 0;
    border-color: var(--line);
    color: var(--muted);
  }

  button :global(svg) {
    width: 12px;
  }

  .left > :is(.edge, button) {
    left: 100%;
    border-radius: 0 var(--radius) var(--radius) 0;
  }

  .right > :is(.edge, button) {
    right: 100%;
    border-radius: var(--radius) 0 0 var(--radius);
  }
</style>
