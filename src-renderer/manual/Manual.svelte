<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import X from '@lucide/svelte/icons/x';
  import { manual } from '../state/manual.svelte';
  import { modal } from '../ui/modal';
  import { htmlOf, MANUAL_PAGES, pagesWith } from './pages';
  import './manual.css';

  let query = $state('');
  let visited = $state<string[]>([]);
  let article: HTMLElement;
  const [name, anchor] = $derived((manual.page ?? '').split('#'));
  const page = $derived(MANUAL_PAGES.find((one) => one.name === name) ?? MANUAL_PAGES[0]);
  const listed = $derived(pagesWith(query));
  const close = (): void => (manual.page = undefined);

  function go(target: string): void {
    if (manual.page && manual.page !== target) visited.push(manual.page);
    manual.page = target;
  }

  function follow(event: MouseEvent): void {
    const target = (event.target as Element).closest('a')?.dataset.page;
    if (!target) return;
    event.preventDefault();
    go(target);
    article.focus();
  }

  // Shows the heading that was asked for, or else the first passage that was searched for.
  $effect(() => {
    void page;
    const [word] = query.toLowerCase().match(/\S+/) ?? [];
    const passages = [...article.querySelectorAll<HTMLElement>('h1, h2, h3, p, li, tr, pre')];
    const found = passages.filter(({ textContent }) => word && textContent.toLowerCase().includes(word));
    for (const passage of passages) passage.classList.toggle('found', found.includes(passage));
    article.scrollTop = 0;
    (passages.find(({ dataset }) => anchor && dataset.anchor === anchor) ?? found.at(0))?.scrollIntoView();
  });
</script>

<dialog {@attach modal} onclose={close} aria-label="Manual">
  <nav class="stack" aria-label="Pages of the manual">
    <input
      type="search"
      aria-label="Search the manual"
      placeholder="Search the manual"
      bind:value={query}
      onkeydown={({ key }) => key === 'Enter' && listed[0] && go(listed[0].name)}
    />
    <ul>
      {#each listed as one (one.name)}
        <li>
          <button class="quiet" aria-current={one === page && 'page'} onclick={() => go(one.name)}>{one.title}</button>
        </li>
      {:else}
        <li class="muted">No page has those words.</li>
      {/each}
    </ul>
  </nav>
  <div class="tools">
    <button
      class="icon"
      aria-label="Back"
      disabled={visited.length === 0}
      onclick={() => (manual.page = visited.pop())}
    >
      <ArrowLeft />
    </button>
    <button class="icon" aria-label="Close the manual" title="Close (Escape)" onclick={close}><X /></button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
  <article class="manual" bind:this={article} aria-label={page.title} tabindex="0" onclick={follow}>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- The pages are our own, and their raw HTML is escaped. -->
    {@html htmlOf(page)}
  </article>
</dialog>

<style>
  dialog[open] {
    display: grid;
    grid-template: auto minmax(0, 1fr) / 250px minmax(0, 1fr);
    width: 1120px;
    height: 100%;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
  }

  dialog::backdrop {
    background: rgb(10 14 20 / 0.45);
  }

  nav {
    grid-row: span 2;
    padding: 12px 10px;
    border-right: 1px solid var(--line);
    background: var(--raised);
  }

  ul {
    padding: 0;
    overflow-y: auto;
    list-style: none;
  }

  li button {
    justify-content: flex-start;
    width: 100%;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }

  li button[aria-current='page'] {
    background: var(--selected);
    color: var(--accent);
  }

  .tools {
    display: flex;
    justify-content: space-between;
    padding: 8px 10px 2px;
  }
</style>
