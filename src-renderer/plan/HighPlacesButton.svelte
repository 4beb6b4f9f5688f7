<script lang="ts">
  import Mountain from '@lucide/svelte/icons/mountain';
  import type { Plan } from '../../shared/project/plan';
  import { useSession } from '../state/session.svelte';

  const { plan }: { plan: Plan } = $props();
  const session = useSession();
  let open = $state(false);
</script>

<button class="quiet" title="Where near my laboratory is high enough for my clock?" onclick={() => (open = true)}>
  <Mountain /> High places
</button>
{#if open && session.trip}
  {#await import('./HighPlacesDialog.svelte') then { default: HighPlacesDialog }}
    <HighPlacesDialog trip={session.trip} {plan} onclose={() => (open = false)} />
  {/await}
{/if}
