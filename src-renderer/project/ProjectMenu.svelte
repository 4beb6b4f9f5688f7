<!-- The File menu and the project's name, with the other ways to the same commands: keys, a drop, the native menu. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { DesktopCommand } from '../../shared/api/desktop';
  import type { NamedPath } from '../../shared/api/project-calls';
  import { hasProjectExtension } from '../../shared/project/file-type';
  import { api, desktop } from '../state/api';
  import { hasTypingToUndo, shortcutKey } from '../state/keyboard';
  import { useSession } from '../state/session.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import RenameDialog from '../ui/RenameDialog.svelte';
  import FileDialog from './FileDialog.svelte';
  import HostWatch from './HostWatch.svelte';
  import { keepPreferences } from './keep-preferences.svelte';
  import { keepWork } from './keep-work.svelte';
  import { folderOf, stemOf } from './names';
  import { ProjectFiles } from './project-files.svelte';
  import QuestionDialog from './QuestionDialog.svelte';

  const SHORTCUTS: Record<string, 'new' | 'open' | 'save' | 'saveAs'> = { n: 'new', o: 'open', s: 'save', S: 'saveAs' };
  const [CONTROL, SHIFT] = navigator.userAgent.includes('Mac') ? ['⌘', '⇧'] : ['Ctrl+', 'Shift+'];

  const session = useSession();
  const { history } = session;
  const files = new ProjectFiles(session);
  const prompt = $derived(files.prompts.open);
  let recent = $state.raw<NamedPath[]>([]);
  let renaming = $state(false);

  const items: MenuItem[] = $derived([
    { label: 'New project', hint: `${CONTROL}N`, action: () => files.new() },
    { label: 'Open project…', hint: `${CONTROL}O`, action: () => files.open() },
    { label: 'Save', hint: `${CONTROL}S`, action: () => files.save(), separated: true },
    { label: 'Save as…', hint: `${CONTROL}${SHIFT}S`, action: () => files.saveAs() },
    { label: 'Rename…', action: () => (renaming = true) },
    ...recent.map(({ path }, index) => ({
      label: stemOf(path),
      hint: folderOf(path),
      action: () => files.open(path),
      separated: index === 0,
    })),
  ]);

  const inDialog = (): boolean => document.querySelector('dialog[open]') !== null;

  function run(command: DesktopCommand): void {
    const focused = document.activeElement as HTMLElement | null;
    if (command.name === 'undo' || command.name === 'redo') {
      if (hasTypingToUndo({ target: focused })) document.execCommand(command.name);
      else if (!inDialog()) history[command.name]();
      return;
    }
    // A text box commits as it is left, and what is typed there belongs to the work.
    focused?.blur();
    focused?.focus();
    void (command.name === 'openPath' ? files.open(command.path) : files[command.name]());
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = shortcutKey(event);
    const name = SHORTCUTS[event.shiftKey ? key.toUpperCase() : key];
    if (!name) return;
    event.preventDefault();
    if (!inDialog()) run({ name });
  }

  /** A dropped project is taken before the importer of tracks sees it. */
  function ondropcapture(event: DragEvent): void {
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (!dropped.some(({ name }) => hasProjectExtension(name))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (inDialog()) return;
    if (dropped.length === 1) void files.openDropped(dropped[0]);
    else session.say('Drop a project by itself, with no other files.', 'bad');
  }

  keepWork(session, files);
  keepPreferences(session.preferences);
  onMount(() => {
    desktop?.onCommand(run);
    void files.start();
  });
</script>

<svelte:window {onkeydown} {ondropcapture} />
<svelte:head><title>{history.dirty ? '• ' : ''}{session.project.name} – Flying Clock</title></svelte:head>

<Menu {items} onopen={() => session.attempt(async () => (recent = await api.recentProjects({})))}>File</Menu>
<span class="muted ellipsis" title={files.file?.path}>{session.project.name}</span>
{#if history.dirty}<span class="tag">Unsaved</span>{/if}

{#key prompt}
  {#if prompt && 'question' in prompt}
    <QuestionDialog question={prompt.question} answer={prompt.answer} />
  {:else if prompt}
    <FileDialog request={prompt.path} answer={prompt.answer} />
  {/if}
{/key}
{#if renaming}<RenameDialog
    title="Rename the project"
    name={session.project.name}
    onrename={(name) => session.history.edit('Rename project', (project) => ({ ...project, name }))}
    onclose={() => (renaming = false)}
  />{/if}
{#if !desktop}<HostWatch />{/if}
