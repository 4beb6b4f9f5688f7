<script lang="ts">
  import Segmented from '../ui/Segmented.svelte';
  import MeasureView from './MeasureView.svelte';
  import PlanView from './PlanView.svelte';
  import StabilityView from './StabilityView.svelte';
  import TripSelect from './TripSelect.svelte';
  import { clocksView, VIEWS } from './views.svelte';
  import ViewsFrame from '../ui/ViewsFrame.svelte';

  const View = $derived({ plan: PlanView, measure: MeasureView, stability: StabilityView }[clocksView.open]);
</script>

<ViewsFrame>
  {#snippet bar()}
    <Segmented label="View" options={VIEWS} value={clocksView.open} onchange={(open) => (clocksView.open = open)} />
    {#if clocksView.open !== 'stability'}<TripSelect />{/if}
  {/snippet}
  <View />
</ViewsFrame>
