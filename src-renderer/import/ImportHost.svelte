<!-- Takes the files and text that are dropped or pasted on the window, and shows the dialog when they need it. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { isTyping } from '../state/keyboard';
  import { useSession } from '../state/session.svelte';
  import ImportDialog from './ImportDialog.svelte';
  import { useImporter } from './importer.svelte';

  /** A drag that leaves the window or is given up may say nothing, but stops repeating `dragover`. */
  const HINT_SHOWN_MS = 400;

  const session = useSession();
  const importer = useImporter();
  let hinting = $state(false);
  let hintTimer: ReturnType<typeof setTimeout>;

  const hasFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  const isBusy = (): boolean => document.querySelector('dialog[open]') !== null;

  function ondragover(event: DragEvent): void {
    if (!hasFiles(event)) return;
    hinting = !event.defaultPrevented && !isBusy();
    event.preventDefault();
    clearTimeout(hintTimer);
    hintTimer = setTimeout(() => (hinting = false), HINT_SHOWN_MS);
  }

  function ondrop(event: DragEvent): void {
    hinting = false;
    if (event.defaultPrevented || !hasFiles(event)) return;
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0 && !isBusy()) void importer.openFiles(files);
  }

  function onpaste(event: ClipboardEvent): void {
    if (event.defaultPrevented || session.page !== 'trips' || isTyping(event) || isBusy()) return;
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const files = [...(event.clipboardData?.files ?? [])];
    // Cells copied from a spreadsheet come as text and as a picture; a copied file comes with its name as text.
    if (files.some(({ type }) => !type.startsWith('image/'))) void importer.openFiles(files);
    else if (text.trim()) void importer.openText(text);
  }
</script>

<svelte:window {ondragover} {ondrop} {onpaste} />

{#if hinting}
  <div class="hint" aria-hidden="true">
    <div class="card">
      <FileUp />
      <strong>Drop to open</strong>
      <span class="muted">A track, a clock log, a flight plan, a project, or a weather, elevation or map file</span>
    </div>
  </div>
{/if}
{#if importer.batch}
  {#key importer.batch}<ImportDialog batch={importer.batch} onclose={() => (importer.batch = undefined)} />{/key}
{/if}

<style>
  .hint {
    position: fixed;
    z-index: 3000;
    inset: 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 10px;
    background: color-mix(in srgb, var(--ground) 60%, transparent);
    pointer-events: none;
  }

  .card {
    display: grid;
    justify-items: center;
    gap: 4px;
    padding: 18px 24px;
    box-shadow: var(--shadow);
  }
</style>
