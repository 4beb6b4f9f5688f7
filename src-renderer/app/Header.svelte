<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Moon from '@lucide/svelte/icons/moon';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Sun from '@lucide/svelte/icons/sun';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { UNIT_SYSTEMS, UNITS } from '../../shared/units/format';
  import ExportMenu from '../export/ExportMenu.svelte';
  import ManualButton from '../manual/ManualButton.svelte';
  import ProjectMenu from '../project/ProjectMenu.svelte';
  import Menu from '../ui/Menu.svelte';
  import { PAGES } from './pages';
  import { useSession } from '../state/session.svelte';

  const session = useSession();
  const { history, preferences } = session;
  const tabs = [{ id: 'trips', label: 'Trips' }, ...PAGES.filter(({ place }) => place === 'tab')];
  const more = PAGES.filter(({ place }) => place === 'more');
  const current = $derived(more.find(({ id }) => id === session.page));
  const otherTheme = $derived(preferences.theme === 'dark' ? 'light' : 'dark');
  const named = (action: string, label?: string): string => (label ? `${action}: ${label}` : action);
</script>

<header>
  <div class="group">
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path d="M3 12a9 9 0 0 1 16.4-5.1" stroke="var(--east)" />
      <path d="M21 12a9 9 0 0 1-16.4 5.1" stroke="var(--west)" />
      <path d="M12 7.5V12l3 2" stroke="var(--text)" />
    </svg>
    <h1>Flying Clock</h1>
    <ProjectMenu />
  </div>
  <nav aria-label="Pages">
    {#each tabs as { id, label } (id)}
      <span class:current={session.page === id}>
        <button class="quiet" aria-current={session.page === id && 'page'} onclick={() => (session.page = id)}>
          {label}
        </button>
      </span>
    {/each}
    <span class:current>
      <Menu items={more.map(({ id, label, hint }) => ({ label, hint, action: () => (session.page = id) }))}>
        {current?.label ?? 'More'}
        <ChevronDown />
      </Menu>
    </span>
  </nav>
  <div class="group end">
    <button
      class="icon"
      aria-label="Undo"
      title="{named('Undo', history.undoLabel)} (Ctrl+Z)"
      disabled={!history.undoLabel}
      onclick={() => history.undo()}
    >
      <Undo />
    </button>
    <button
      class="icon"
      aria-label="Redo"
      title="{named('Redo', history.redoLabel)} (Ctrl+Shift+Z)"
      disabled={!history.redoLabel}
      onclick={() => history.redo()}
    >
      <Redo />
    </button>
    <ExportMenu />
    <select aria-label="Units" title="Units of heights and speeds" bind:value={preferences.units}>
      {#each UNIT_SYSTEMS as system (system)}
        <option value={system}>{UNITS[system].height.symbol}, {UNITS[system].speed.symbol}</option>
      {/each}
    </select>
    <button
      class="icon"
      aria-label="Use the {otherTheme} theme"
      title="Use the {otherTheme} theme"
      onclick={() => (preferences.chosenTheme = otherTheme)}
    >
      {#if otherTheme === 'dark'}<Moon />{:else}<Sun />{/if}
    </button>
    <ManualButton />
  </div>
</header>

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(max-content, 1fr);
    gap: 12px;
    height: 42px;
    padding-inline: 12px 8px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  .group,
  nav,
  nav span {
    display: flex;
    align-items: center;
    gap: 4px;
  }

  select {
    border-color: var(--line);
    font-size: 12px;
  }

  .end {
    justify-content: flex-end;
  }

  svg {
    flex: none;
    width: 22px;
    fill: none;
    stroke-width: 2.2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  h1 {
    margin-inline: 2px 10px;
    font-size: 14px;
    font-weight: 650;
    white-space: nowrap;
  }

  /* In a narrow window the project's name needs the room more than the app's does. */
  @media (width < 1180px) {
    h1 {
      width: 0;
      margin: 0;
      overflow: hidden;
    }
  }

  nav span {
    height: 100%;
    color: var(--muted);
  }

  nav .current {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
</style>
