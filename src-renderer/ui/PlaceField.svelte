<!-- Finds a town, an airport, a laboratory or a high place, or takes a position. It empties after each choice. -->
<script lang="ts">
  import { messageOf } from '../../shared/errors';
  import { areaOf, briefHeight, sourceLabel } from '../../shared/places/labels';
  import { siteOf, type Site } from '../../shared/places/named-place';
  import { whatItIs } from '../../shared/wording/place-cells';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';

  interface Props {
    label: string;
    onchoose: (place: Site) => void;
    /** Gets a text that is no place, on Enter. Without it, such a text is refused. */
    ontext?: (text: string) => Promise<unknown>;
    placeholder?: string;
    bare?: boolean;
  }

  const { label, onchoose, ontext, placeholder = 'Town, laboratory, airport, or lat, lon', bare }: Props = $props();
  const id = $props.id();
  const session = useSession();
  let text = $state('');
  let error = $state<string>();
  let focused = $state(false);
  let active = $state(0);
  const terrain = $derived(session.project.terrain);
  const found = query(() => text.trim().length > 1 && { query: text, terrain }, api.searchPlaces);
  const places = $derived(focused && !error ? (found.value ?? []) : []);

  async function enter(typed: string): Promise<void> {
    // The list on show may be that of an earlier keystroke.
    const index = active;
    try {
      const place = (await api.searchPlaces({ query: typed, terrain })).at(index);
      if (!place && ontext) await ontext(typed);
      else onchoose(siteOf(place ?? (await api.resolvePlace({ text: typed, terrain }))));
      if (text === typed) [text, active] = ['', 0];
    } catch (refusal) {
      error = messageOf(refusal);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && places.length > 0) active = (active + step + places.length) % places.length;
    else if (event.key === 'Enter' && text.trim()) void enter(text);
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
    aria-expanded={places.length > 0}
    aria-activedescendant={places.length > 0 ? `${id}-${active}` : undefined}
    aria-invalid={error !== undefined}
  />
  <ul id="{id}-list" role="listbox" aria-label="Places" hidden={places.length === 0}>
    {#each places as place, index (index)}
      <li
        id="{id}-{index}"
        role="option"
        aria-selected={index === active}
        onpointerdown={(event) => {
          event.preventDefault();
          onchoose(siteOf(place));
          [text, active] = ['', 0];
        }}
      >
        <b class="ellipsis">{place.name}</b>
        <span class="small">{briefHeight(place, session.preferences.units)}</span>
        <span class="about ellipsis muted">
          {'kind' in place ? `${areaOf(place)} · ${whatItIs(place)}` : `Height ${sourceLabel(place)}`}
        </span>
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
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    column-gap: 8px;
    line-height: 1.25;
    padding: 3px 6px;
    border-radius: 4px;
    cursor: pointer;
  }

  b {
    font-weight: 600;
  }

  .about {
    grid-column: 1 / -1;
    font-size: 11px;
  }

  li:hover,
  li[aria-selected='true'] {
    background: var(--selected);
  }
</style>
