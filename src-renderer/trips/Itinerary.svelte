<!-- The selected trip's legs and stops. Choosing one reads out its gain. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { Trip } from '../../shared/project/project';
  import { formatUtcMinute, parseUtc } from '../../shared/time/utc';
  import { decimalsFor, formatDuration, formatQuantity, formatSigned } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import Section from '../ui/Section.svelte';
  import RecordedFiles from './RecordedFiles.svelte';
  import { useStage } from '../state/stage.svelte';

  const { trip }: { trip: Trip } = $props();
  const session = useSession();
  const stage = useStage();
  const prediction = $derived(stage.selected?.view.prediction);
  /** The list is one stop for Tab, and the arrow keys move within it. */
  let focusedIndex = $state(0);

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const all = [...(event.currentTarget.closest('ul')?.querySelectorAll('button') ?? [])];
    const next = { ArrowDown: focusedIndex + 1, ArrowUp: focusedIndex - 1, Home: 0, End: all.length - 1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all[next]?.focus();
  }
</script>

{#if trip.path.kind === 'recorded'}<RecordedFiles {trip} path={trip.path} />{/if}
<Section title="Legs and stops">
  {#snippet actions()}
    {#if trip.path.kind === 'plan'}
      <button id="edit-route" class="quiet" onclick={() => stage.setEditing(true)}><Pencil /> Edit route</button>
    {:else if trip.path.kind === 'orbit'}
      <button class="quiet" onclick={() => (session.page = 'orbit')}><Pencil /> Edit orbit</button>
    {/if}
  {/snippet}
  {#if prediction}
    <p class="muted small">
      {formatDuration(prediction.durationS)} · {formatQuantity(
        prediction.distanceM,
        'distance',
        session.preferences.units,
      )}
      {#if prediction.startUtc}<br />from {formatUtcMinute(parseUtc(prediction.startUtc))} UTC{/if}
    </p>
    <ul>
      {#each prediction.sections as { name, kind, startsAfterS, durationS, gainNs }, index (index)}
        {@const range = { fromS: startsAfterS, toS: startsAfterS + durationS }}
        {@const chosen = stage.range?.fromS === range.fromS && stage.range.toS === range.toS}
        <li>
          <button
            class="quiet {kind}"
            title={name}
            aria-pressed={chosen}
            tabindex={index === Math.min(focusedIndex, prediction.sections.length - 1) ? 0 : -1}
            onfocus={() => (focusedIndex = index)}
            {onkeydown}
            onclick={() => (stage.range = chosen ? undefined : range)}
          >
            <span class="ellipsis">{name}</span>
            <span class="muted">{formatDuration(durationS).replace(/(?<= h \d+) min$/, '')}</span>
            <span>
              {formatSigned(gainNs, decimalsFor(prediction.uncertaintyNs))}<span class="muted">&nbsp;ns</span>
            </span>
          </button>
        </li>
      {/each}
    </ul>
  {/if}
</Section>

<style>
  ul {
    margin-inline: -6px;
    padding: 0;
    list-style: none;
  }

  li button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto minmax(54px, auto);
    width: 100%;
    min-height: 24px;
    padding: 0 6px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    font-weight: 400;
    text-align: right;
  }

  .ellipsis {
    font-variant-numeric: normal;
    text-align: left;
  }

  .stop {
    color: var(--muted);
  }

  .stop .ellipsis {
    padding-left: 8px;
  }
</style>
