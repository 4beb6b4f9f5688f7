<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Route from '@lucide/svelte/icons/route';
  import { decimalsFor, formatSigned } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import { useImporter } from '../import/importer.svelte';
  import { startPlan, TEMPLATES } from '../plan/templates';
  import FileButton from '../ui/FileButton.svelte';
  import Menu from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import { useStage } from '../state/stage.svelte';
  import CircuitDialog from '../what-if/CircuitDialog.svelte';
  import TripMenu from './TripMenu.svelte';

  const session = useSession();
  const stage = useStage();
  const importer = useImporter();
  const templates = TEMPLATES.map((template, index) => ({
    label: template.label,
    hint: template.hint,
    separated: index === 1,
    action: () => session.attempt(() => startPlan(template, session, stage)),
  }));
  let askingCircuit = $state(false);
  const circuit = {
    label: 'Idealised circuit…',
    hint: 'east and west, any latitude',
    action: () => (askingCircuit = true),
  };
</script>

<Section title="Trips">
  <div class="fields">
    <FileButton multiple onfiles={(files) => importer.openFiles(files)}><FolderOpen /> Open track</FileButton>
    <Menu look="plain" items={[...templates, circuit]}><Route /> New plan <ChevronDown /></Menu>
  </div>
  <ul>
    {#each session.project.trips as trip (trip.id)}
      {@const result = session.resultOf(trip)}
      {@const prediction = result?.value?.prediction}
      {@const selected = trip === session.trip}
      {@const shown = session.isShown(trip)}
      <li class:selected>
        <button class="quiet name" aria-current={selected} title={trip.name} onclick={() => session.select(trip.id)}>
          <i style:color="var(--{(shown && session.colors.get(trip.id)) || 'muted'})" class:shown></i>
          <span class="ellipsis">{trip.name}</span>
          <span class="gain muted">
            {#if prediction}{formatSigned(prediction.gainNs, decimalsFor(prediction.uncertaintyNs))} ns{/if}
          </span>
        </button>
        {#if selected}
          <TripMenu {trip} />
        {:else}
          <button
            class="icon"
            aria-label="{shown ? 'Hide' : 'Show'} {trip.name}"
            title="{shown ? 'Hide from' : 'Show on'} the map and charts"
            onclick={() => (shown ? session.hiddenIds.add(trip.id) : session.hiddenIds.delete(trip.id))}
          >
            {#if shown}<Eye />{:else}<EyeOff />{/if}
          </button>
        {/if}
      </li>
    {/each}
  </ul>
  {#if !session.project.trips.some(({ path }) => path.kind === 'recorded') && !stage.editedPlan}
    <p class="muted small">Or drop a track here, or paste its text.</p>
  {/if}
</Section>
{#if askingCircuit}<CircuitDialog onclose={() => (askingCircuit = false)} />{/if}

<style>
  ul {
    margin-inline: -6px;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }

  .selected {
    background: var(--selected);
  }

  .name,
  .name:hover:enabled {
    flex: 1;
    gap: 7px;
    min-height: 28px;
    padding-inline: 6px 0;
    background: none;
  }

  i {
    flex: none;
    width: 9px;
    height: 9px;
    border: 1.5px solid;
    border-radius: 50%;
  }

  i.shown {
    background: currentColor;
  }

  .gain {
    margin-left: auto;
    font-size: 12px;
    font-weight: 400;
  }
</style>
