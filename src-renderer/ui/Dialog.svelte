<!-- A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { modal } from './modal';

  interface Props {
    title: string;
    /** Called for Escape. */
    onclose: () => void;
    widthPx?: number;
    children: Snippet;
    actions: Snippet;
  }

  const { title, onclose, widthPx = 460, children, actions }: Props = $props();
  const id = $props.id();
</script>

<dialog {@attach modal} {onclose} aria-labelledby={id} style:width="{widthPx}px">
  <h2 {id}>{title}</h2>
  <div class="body stack">{@render children()}</div>
  <footer class="row">{@render actions()}</footer>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }

  dialog::backdrop {
    background: rgb(10 14 20 / 0.45);
  }

  h2 {
    padding: 14px 16px 8px;
    overflow-wrap: anywhere;
  }

  .body {
    gap: 10px;
    padding: 4px 16px 14px;
    overflow-y: auto;
  }

  footer {
    justify-content: flex-end;
    padding: 10px 16px;
    border-top: 1px solid var(--line);
  }
</style>
