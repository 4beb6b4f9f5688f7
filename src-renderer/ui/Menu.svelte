<script lang="ts" module>
  export interface MenuItem {
    label: string;
    action: () => void;
    /** Shown at the right: a shortcut or a few words. */
    hint?: string;
    disabled?: boolean;
    /** Draws a line above. */
    separated?: boolean;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    items: MenuItem[];
    /** The face of the button. */
    children: Snippet;
    /** Needed where the face is an icon. */
    label?: string;
    look?: 'quiet' | 'icon' | 'primary' | 'plain';
    disabled?: boolean;
    onopen?: () => void;
  }

  const { items, children, label, look = 'quiet', disabled, onopen }: Props = $props();
  const id = $props.id();
  let button: HTMLButtonElement;
  let menu: HTMLDivElement;

  const choices = (): HTMLButtonElement[] => [...menu.querySelectorAll<HTMLButtonElement>('button:enabled')];

  /** Hangs the menu from the button's outer edge, or stands it on a button at the foot of the window. */
  function place({ newState }: ToggleEvent): void {
    if (newState !== 'open') return;
    onopen?.();
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const [upward, leftward] = [bottom > 0.8 * innerHeight, left >= innerWidth / 2];
    const edges = [
      !upward && bottom + 4,
      leftward && innerWidth - right,
      upward && innerHeight - top + 4,
      !leftward && left,
    ];
    menu.style.inset = edges.map((px) => (px === false ? 'auto' : `${px}px`)).join(' ');
    menu.style.maxHeight = `${(upward ? top : innerHeight - bottom) - 12}px`;
  }

  function onkeydown(event: KeyboardEvent): void {
    const all = choices();
    const at = all.findIndex((choice) => choice === document.activeElement);
    const next = { ArrowDown: (at + 1) % all.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Tab') menu.hidePopover();
    if (next === undefined) return;
    event.preventDefault();
    all.at(next)?.focus();
  }
</script>

<button
  bind:this={button}
  class={look}
  popovertarget={id}
  aria-haspopup="menu"
  aria-label={label}
  title={label}
  {disabled}
>
  {@render children()}
</button>
<div
  bind:this={menu}
  {id}
  {onkeydown}
  onbeforetoggle={place}
  ontoggle={({ newState }) => newState === 'open' && choices()[0]?.focus()}
  popover
  role="menu"
  tabindex="-1"
>
  {#each items as item, index (index)}
    {#if item.separated}<hr />{/if}
    <button
      class="quiet"
      role="menuitem"
      disabled={item.disabled}
      onclick={() => {
        menu.hidePopover();
        item.action();
      }}
    >
      <span class="ellipsis">{item.label}</span>
      {#if item.hint}<span class="muted small ellipsis">{item.hint}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    min-width: 200px;
    max-width: 460px;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
  }

  div button {
    justify-content: space-between;
    gap: 24px;
    width: 100%;
    margin: 0;
    font-weight: 400;
  }

  hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
