<!-- Chooses a project's path in the browser host, where the system's dialog would not tell it. -->
<script lang="ts">
  import FileClock from '@lucide/svelte/icons/file-clock';
  import Folder from '@lucide/svelte/icons/folder';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import { onMount, untrack } from 'svelte';
  import type { PathRequest } from '../../shared/api/desktop';
  import type { FolderListing } from '../../shared/api/project-calls';
  import { InputError, messageOf } from '../../shared/errors';
  import { api } from '../state/api';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { fileNameOf, stemOf } from './names';

  const { request, answer }: { request: PathRequest; answer: (path: string | null) => void } = $props();
  const id = $props.id();
  const saving = untrack(() => request.purpose === 'save');
  const suggestedName = untrack(() => (saving ? fileNameOf(request.suggested ?? '') : ''));
  let listing = $state.raw<FolderListing>();
  let typed = $state(suggestedName);
  let error = $state<string>();
  let input: HTMLInputElement;
  let lastStep = Promise.resolve();
  const folder = $derived(listing?.trail.at(-1)?.path ?? '.');

  /** Steps run in order, so that a name typed ahead of a slow folder is meant in that folder. */
  function step(action: () => Promise<void>): void {
    lastStep = lastStep.then(action).then(
      () => (error = undefined),
      (thrown) => void (error = messageOf(thrown)),
    );
  }

  async function enter(path?: string): Promise<void> {
    listing = await api.listFolder({ path });
    input?.focus();
  }

  async function follow(make: boolean): Promise<void> {
    if (make && (typed.trim() === '' || typed === suggestedName))
      throw new InputError('Type the name of the new folder below, then choose New folder.');
    const { path, kind } = await api.locate({ folder, typed: typed.trim() || '.' });
    if (make) await api.makeFolder({ path });
    else if (kind === 'missing' && !saving) throw new InputError(`There is no ${path}. Check the name.`);
    else if (kind !== 'folder') return answer(path);
    await enter(path);
    typed = suggestedName;
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    step(() => follow(false));
  }

  function moveFocus(event: KeyboardEvent): void {
    const item = (event.currentTarget as HTMLElement).parentElement;
    const next = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[event.key];
    if (!next) return;
    event.preventDefault();
    next.querySelector('button')?.focus();
  }

  onMount(() => {
    input.focus();
    input.setSelectionRange(0, stemOf(typed).length);
    step(enter);
  });
</script>

<Dialog title={saving ? 'Save project' : 'Open project'} widthPx={680} onclose={() => answer(null)}>
  <nav class="trail" aria-label="Current folder">
    {#each listing?.trail ?? [] as { name, path } (path)}
      <button class="quiet" aria-current={path === folder && 'location'} onclick={() => step(() => enter(path))}>
        <span class="ellipsis">{name}</span>
      </button>
    {/each}
  </nav>
  <div class="panes">
    <ul class="places" aria-label="Places">
      {#each listing?.places ?? [] as { name, path } (path)}
        <li>
          <button class="quiet" onkeydown={moveFocus} onclick={() => step(() => enter(path))}>{name}</button>
        </li>
      {/each}
    </ul>
    <ul aria-label="Folders and projects">
      {#each listing?.folders ?? [] as { name, path } (path)}
        <li>
          <button class="quiet" onkeydown={moveFocus} onclick={() => step(() => enter(path))}>
            <Folder /><span class="ellipsis">{name}</span>
          </button>
        </li>
      {/each}
      {#each listing?.projects ?? [] as { name, path, modifiedUtc } (path)}
        <li>
          <button class="quiet project" onkeydown={moveFocus} onclick={() => (saving ? (typed = name) : answer(path))}>
            <FileClock /><span class="ellipsis">{name}</span>
            <time class="muted small">
              {new Date(modifiedUtc).toLocaleDateString(undefined, { dateStyle: 'medium' })}
            </time>
          </button>
        </li>
      {:else}
        {#if listing}<li class="muted none">No projects in this folder</li>{/if}
      {/each}
    </ul>
  </div>
  <form {id} {onsubmit}>
    <label class="field">
      <span>File name or path</span>
      <!-- svelte-ignore a11y_autofocus -->
      <input bind:this={input} bind:value={typed} autofocus autocomplete="off" spellcheck="false" />
    </label>
  </form>
  {#if error}<Notice kind="bad">{error}</Notice>{/if}
  {#snippet actions()}
    {#if saving}
      <button class="quiet first" onclick={() => step(() => follow(true))}><FolderPlus />New folder</button>
    {/if}
    <button onclick={() => answer(null)}>Cancel</button>
    <button class="primary" form={id} disabled={typed.trim() === ''}>{saving ? 'Save' : 'Open'}</button>
  {/snippet}
</Dialog>

<style>
  .trail {
    display: flex;
    flex: none;
    min-height: 26px;
    color: var(--muted);
  }

  .trail button {
    padding-inline: 4px;
  }

  .trail button + button::before {
    content: '›' / '';
    color: var(--muted);
  }

  .trail [aria-current='location'] {
    flex-shrink: 0.1;
    color: var(--text);
  }

  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / 130px minmax(0, 1fr);
    height: 290px;
    min-height: 120px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }

  ul {
    padding: 4px;
    overflow-y: auto;
    list-style: none;
  }

  .places {
    border-right: 1px solid var(--line);
    background: var(--raised);
  }

  li button {
    justify-content: flex-start;
    gap: 8px;
    width: 100%;
    font-weight: 400;
  }

  li :global(svg) {
    color: var(--muted);
  }

  .project :global(svg) {
    color: var(--accent);
  }

  time {
    margin-left: auto;
  }

  .none {
    padding: 4px 10px;
  }

  .first {
    margin-right: auto;
  }
</style>
