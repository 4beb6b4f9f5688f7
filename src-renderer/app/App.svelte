<script lang="ts">
  import { messageOf } from '../../shared/errors';
  import ImportHost from '../import/ImportHost.svelte';
  import { Importer, provideImporter } from '../import/importer.svelte';
  import TripsPage from '../trips/TripsPage.svelte';
  import Empty from '../ui/Empty.svelte';
  import Header from './Header.svelte';
  import { keepOnTheGround } from '../state/ground.svelte';
  import { hasTypingToUndo, shortcutKey } from '../state/keyboard';
  import Messages from './Messages.svelte';
  import { PAGES } from './pages';
  import { provideSession, Session } from '../state/session.svelte';

  const session = provideSession(new Session());
  provideImporter(new Importer(session));
  const page = $derived(PAGES.find(({ id }) => id === session.page));

  $effect(() => session.refreshResults());
  keepOnTheGround(session);
  // A project may have been left on a page that this version does not have.
  $effect(() => void (page || (session.page = 'trips')));
  $effect.pre(() => {
    document.documentElement.dataset.theme = session.preferences.theme;
  });

  function onkeydown(event: KeyboardEvent): void {
    const key = shortcutKey(event);
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || hasTypingToUndo(event)) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) session.history.redo();
    else session.history.undo();
  }
</script>

<svelte:window {onkeydown} />

<div class="app">
  {#if !page && session.trip}
    <button class="skip primary" onclick={() => document.getElementById('play')?.focus()}>
      Skip to the time slider
    </button>
  {/if}
  <Header />
  <main>
    <svelte:boundary onerror={(error) => console.error(error)}>
      {#snippet failed(error, reset)}
        <Empty title="This page ran into a fault" text="{messageOf(error)}. Your work is unharmed, and can be saved.">
          <button onclick={reset}>Show the page again</button>
        </Empty>
      {/snippet}
      <!-- The Trips page stays alive, to keep the map where the user left it. -->
      <div class="page" hidden={!!page}><TripsPage /></div>
      {#if page}
        {#await page.load() then { default: Page }}
          <div class="page"><Page /></div>
        {:catch error}
          <Empty title="This page could not be loaded" text={messageOf(error)} />
        {/await}
      {/if}
    </svelte:boundary>
  </main>
</div>
<ImportHost />
<Messages />

<style>
  .app {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-width: 1000px;
    height: 100%;
  }

  .skip {
    position: absolute;
    z-index: 30;
    top: 8px;
    left: 8px;
  }

  .skip:not(:focus) {
    translate: 0 -60px;
  }

  .page {
    height: 100%;
  }
</style>
