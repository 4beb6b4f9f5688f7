<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { useSession } from '../state/session.svelte';
  import Timeline from '../charts/Timeline.svelte';
  import TripCharts from '../charts/TripCharts.svelte';
  import MapView from '../map/MapView.svelte';
  import PlanEditor from '../plan/PlanEditor.svelte';
  import PresentButton from '../present/PresentButton.svelte';
  import ResultPanel from '../result/ResultPanel.svelte';
  import SidePanel from '../ui/SidePanel.svelte';
  import Itinerary from './Itinerary.svelte';
  import { provideStage, Stage } from '../state/stage.svelte';
  import TripList from './TripList.svelte';

  const session = useSession();
  const { preferences } = session;
  const stage = provideStage(new Stage(session));
  const selectedId = $derived(session.trip?.id);

  $effect(() => {
    void selectedId;
    untrack(() => stage.clearTimes());
  });

  /** When the editor closes, the focus that was in it goes back to the button that opens it. */
  const returnFocus = () => (): void =>
    void tick().then(() => document.activeElement === document.body && document.getElementById('edit-route')?.focus());
</script>

<div class="trips">
  <SidePanel
    label="Trips and legs"
    side="left"
    usualWidth={stage.editedPlan ? 'clamp(400px, 26vw, 480px)' : 'clamp(250px, 20vw, 340px)'}
    leastPx={stage.editedPlan ? 400 : 230}
    bind:state={preferences.panels.left}
  >
    <TripList />
    {#if stage.editedPlan}
      <div {@attach returnFocus}><PlanEditor edited={stage.editedPlan} /></div>
    {:else if session.trip}
      <Itinerary trip={session.trip} />
    {/if}
  </SidePanel>
  <div class="centre">
    <MapView />
    {#if stage.shown.length > 0 || stage.editedPlan}
      <Timeline><PresentButton shown={stage.related} /></Timeline>
      <TripCharts />
    {/if}
  </div>
  <SidePanel
    label="Result"
    side="right"
    usualWidth="clamp(300px, 25vw, 420px)"
    leastPx={290}
    bind:state={preferences.panels.right}
  >
    <ResultPanel />
  </SidePanel>
</div>

<style>
  .trips {
    display: flex;
    height: 100%;
    background: var(--surface);
  }

  .centre {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    container-type: inline-size;
    min-height: 0;
    border-inline: 1px solid var(--line);
  }
</style>
