<script lang="ts" module>
  const VIEWS = { visits: 'Portable clock', sites: 'Two fixed sites' };
  let open = $state<keyof typeof VIEWS>('visits');
</script>

<script lang="ts">
  import TripSelect from '../clocks/TripSelect.svelte';
  import ViewsFrame from '../ui/ViewsFrame.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TwoSitesView from './TwoSitesView.svelte';
  import VisitsView from './VisitsView.svelte';
</script>

<ViewsFrame>
  {#snippet bar()}
    <Segmented label="View" options={VIEWS} value={open} onchange={(view) => (open = view)} />
    {#if open === 'visits'}<TripSelect />{/if}
  {/snippet}
  {#if open === 'visits'}<VisitsView />{:else}<TwoSitesView />{/if}
</ViewsFrame>
