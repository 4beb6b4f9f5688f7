<script lang="ts">
  import { untrack } from 'svelte';
  import { useSession } from '../state/session.svelte';
  import Timeline from '../charts/Timeline.svelte';
  import TripCharts from '../charts/TripCharts.svelte';
  import MapView from '../map/MapView.svelte';
  import PlanEditor from '../plan/PlanEditor.svelte';
  import ResultPanel from '../result/ResultPanel.svelte';
  import Itinerary from './Itinerary.svelte';
  import { provideStage, Stage } from '../state/stage.svelte';
  import TripList from './TripList.svelte';

  const session = useSession();
  const stage = provideStage(new Stage(session));
  const selectedId = $derived(session.trip?.id);

  $effect(() => {
    void selectedId;
    untrack(() => stage.clearTimes());
  });
</script>

<div class="trips" class:editing={stage.editedPlan}>
  <aside aria-label="Trips and legs">
    <TripList />
    {#if stage.editedPlan}
      <PlanEditor edited={stage.editedPlan} />
    {:else if session.trip}
      <Itinerary trip={session.trip} />
    {/if}
  </aside>
  <div class="centre">
    <MapView />
    {#if stage.shown.length > 0 || stage.editedPlan}
      <Timeline />
      <TripCharts />
    {/if}
  </div>
  <aside aria-label="Result"><ResultPanel /></aside>
</div>

<style>
  .trips {
    display: grid;
    grid-template-columns: clamp(250px, 20vw, 340px) minmax(0, 1fr) clamp(310px, 25vw, 420px);
    height: 100%;
    background: var(--surface);
  }

  .editing {
    grid-template-columns: clamp(400px, 26vw, 480px) minmax(0, 1fr) clamp(300px, 24vw, 420px);
  }

  aside {
    position: relative;
    overflow: hidden auto;
  }

  .centre {
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-inline: 1px solid var(--line);
  }
</style>
