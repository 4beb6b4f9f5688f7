<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import type { Master } from '../../shared/project/basics';
  import type { Trip } from '../../shared/project/project';
  import { useStage } from '../state/stage.svelte';
  import Section from '../ui/Section.svelte';
  import SiteField from '../ui/SiteField.svelte';
  import ElevationFiles from './ElevationFiles.svelte';

  const { trip, master }: { trip: Trip; master: Master } = $props();
  const stage = useStage();
  const place = (site: Master | undefined): void =>
    stage.editTrip('Change master clock', (old) => ({ ...old, master: site }));
</script>

<Section title="Master clock">
  {#snippet actions()}
    {#if trip.master}<button
        class="quiet"
        title="Put it on the ground at the trip's start"
        onclick={() => place(undefined)}
      >
        Reset
      </button>{/if}
    <button
      class="quiet"
      aria-pressed={stage.pickingMaster}
      onclick={() => (stage.pickingMaster = !stage.pickingMaster)}
    >
      <Crosshair /> On the map
    </button>
  {/snippet}
  <SiteField label="Master clock's place" value={trip.master ?? master} onchange={place} />
</Section>
<ElevationFiles />
