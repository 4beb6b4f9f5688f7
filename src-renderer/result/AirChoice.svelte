<!-- Which air turns a trip's pressure altitudes or flight levels into heights. A trip that has none shows nothing. -->
<script lang="ts">
  import type { Note } from '../../shared/notes';
  import type { Trip } from '../../shared/project/project';
  import { withAtmosphere } from '../../shared/project/with-atmosphere';
  import { useSession } from '../state/session.svelte';
  import { addWeather } from '../state/weather-files';
  import FileButton from '../ui/FileButton.svelte';

  const AIR_CODES = ['standard-atmosphere', 'climate-atmosphere', 'weather-atmosphere'];

  const { trip, notes }: { trip: Trip; notes: readonly Note[] } = $props();
  const session = useSession();
  const file = $derived(typeof trip.atmosphere === 'object' ? trip.atmosphere.file : undefined);
  const offset = $derived(trip.path.kind === 'recorded' && trip.path.temperatureOffsetK !== undefined);
  const chosen = $derived(offset ? 'standard' : file ? 'file' : (trip.atmosphere ?? 'climate'));
  const matters = $derived(file !== undefined || notes.some(({ code }) => AIR_CODES.includes(code)));

  function choose(value: string): void {
    const atmosphere = value === 'file' && file ? { file } : value === 'standard' ? 'standard' : 'climate';
    session.history.editTrip(trip.id, 'Change the atmosphere', (old) => withAtmosphere(old, atmosphere));
  }
</script>

{#if matters}
  <div class="fields">
    <label class="field">
      <span>Atmosphere</span>
      <select value={chosen} title={file?.name} onchange={({ currentTarget }) => choose(currentTarget.value)}>
        <option value="climate">Climate</option>
        <option value="standard">Standard</option>
        {#if file}<option value="file">{file.name}</option>{/if}
      </select>
    </label>
    <div class="add" title="The day's real heights, from ERA5 or GFS geopotential on pressure levels, as NetCDF.">
      <FileButton onfiles={(files) => session.attempt(() => addWeather(session, files))}>Weather file…</FileButton>
    </div>
  </div>
{/if}

<style>
  .add {
    display: grid;
    align-self: end;
  }

  select {
    text-overflow: ellipsis;
  }
</style>
