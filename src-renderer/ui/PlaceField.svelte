<!-- Finds an airport by code, name or city, or takes LAT,LON,HEIGHT. It empties after each choice. -->
<script lang="ts">
  import { messageOf } from '../../shared/errors';
  import type { Master } from '../../shared/project/basics';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';

  interface Props {
    label: string;
    onchoose: (place: Master) => void;
    /** Gets the text first on Enter, and returns true if it has dealt with it. */
    ontext?: (text: string) => Promise<boolean>;
    placeholder?: string;
    bare?: boolean;
  }

  const { label, onchoose, ontext, placeholder = 'Airport, city or lat,lon,height', bare }: Props = $props();
  const id = $props.id();
  let text = $state('');
  let error = $state<string>();
  let focused = $state(false);
  let active = $state(0);
  const found = query(() => text.trim().length > 1 && { query: text }, api.searchAirports);
  const airports = $derived(focused && !error ? (found.value ?? []) : []);

  async function attempt(action: () => Promise<void>): Promise<void> {
    try {
      await action();
      text = '';
    } catch (refusal) {
      error = messageOf(refusal);
    }
  }

  const choose = async (place: string): Promise<void> => onchoose(await api.resolvePlace({ text: place }));

  async function enter(typed: string): Promise<void> {
    // The list on show may be that of an earlier keystroke.
    const airport = (await api.searchAirports({ query: typed }))[active];
    if (active > 0 || !(await ontext?.(typed))) await choose(airport?.code ?? typed);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && airports.length > 0) active = (active + step + airports.length) % airports.length;
    else if (event.key === 'Enter' && text.trim()) void attempt(() => enter(text));
    else if (event.key === 'Escape' && text) [text, error] = ['', undefined];
    else return;
    event.preventDefault();
  }
</script>

<div class="field wide">
  <span class:visually-hidden={bare}><label for={id}>{label}</label></span>
  <input
    {id}
    {placeholder}
    {onkeydown}
    bind:value={text}
    onfocus={() => (focused = true)}
    onblur={() => (focused = false)}
    oninput={() => ([error, active] = [undefined, 0])}
    data-settled={text === ''}
    role="combobox"
    autocomplete="off"
    spellcheck="false"
    aria-autocomplete="list"
    aria-controls="{id}-list"
    aria-expanded={airports.length > 0}
    aria-activedescendant={airports.length > 0 ? `${id}-${active}` : undefined}
    aria-invalid={error !== undefined}
  />
  <ul id="{id}-list" role="listbox" aria-label="Airports" hidden={airports.length === 0}>
    {#each airports as airport, index (airport.icao)}
      <li
        id="{id}-{index}"
        class="ellipsis"
        role="option"
        aria-selected={index === active}
        onpointerdown={(event) => {
          event.preventDefault();
          void attempt(() => choose(airport.code));
        }}
      >
        <b>{airport.code}</b>
        {airport.name}
        <span class="muted">{airport.city}, {airport.country}</span>
      </li>
    {/each}
  </ul>
  {#if error}<span class="field-error" role="alert">{error}</span>{/if}
</div>

<style>
  .field {
    position: relative;
  }

  ul {
    position: absolute;
    z-index: 20;
    inset: 100% 0 auto;
    padding: 3px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  li {
    padding: 3px 6px;
    border-radius: 4px;
    cursor: pointer;
  }

  li:hover,
  li[aria-selected='true'] {
    background: var(--selected);
  }
</style>
