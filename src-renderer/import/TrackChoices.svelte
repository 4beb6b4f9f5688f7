<!-- The aircraft, flights or routes of a file, to choose one from. -->
<script lang="ts">
  import type { TrackChoice } from '../../shared/api/import-calls';
  import { ALL_TRACKS } from '../../shared/project/read-choices';
  import { formatDuration, formatNumber } from '../../shared/units/format';
  import { describeStart } from './describe';

  const [SEARCH_FROM, MOST_SHOWN] = [10, 200];

  const { choices, value, onchange }: { choices: TrackChoice[]; value?: string; onchange: (id: string) => void } =
    $props();
  const group = $props.id();
  let search = $state('');
  const matches = $derived(choices.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase())));
</script>

{#if choices.length >= SEARCH_FROM}
  <input type="search" aria-label="Find a track" placeholder="Find by callsign, address or name" bind:value={search} />
{/if}
<div class="list">
  <table class="data">
    <thead>
      <tr><th>Track</th><th>Start</th><th class="number">Duration</th><th class="number">Fixes</th></tr>
    </thead>
    <tbody>
      {#each matches.slice(0, MOST_SHOWN) as { id, name, startUtc, durationS, fixes } (id)}
        <tr>
          <td>
            <label class="check">
              <input type="radio" name={group} checked={id === value} onchange={() => onchange(id)} />
              {id === ALL_TRACKS ? 'All, one after another' : name || `Track ${id}`}
            </label>
          </td>
          <td>{startUtc && describeStart(startUtc)}</td>
          <td class="number">{durationS === undefined ? '' : formatDuration(durationS)}</td>
          <td class="number">{formatNumber(fixes)}</td>
        </tr>
      {:else}
        <tr><td colspan="4" class="muted">No track has that in its name.</td></tr>
      {/each}
    </tbody>
  </table>
  {#if matches.length > MOST_SHOWN}<p class="muted small">{matches.length - MOST_SHOWN} more: search for one.</p>{/if}
</div>

<style>
  .list {
    flex: none;
    max-height: 180px;
    padding-inline: 3px;
    overflow-y: auto;
  }

  input {
    flex: none;
  }

  label {
    overflow-wrap: anywhere;
  }
</style>
