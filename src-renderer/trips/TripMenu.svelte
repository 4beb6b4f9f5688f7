<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { reversePlan } from '../../shared/plan/editing/edits';
  import type { Trip } from '../../shared/project/project';
  import { useSession } from '../app/session.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import TextField from '../ui/TextField.svelte';
  import { useStage } from './stage.svelte';
  import { duplicateTrip, mirrorTrip, removeTrip } from './trip-edits';

  const { trip }: { trip: Trip } = $props();
  const session = useSession();
  const stage = useStage();
  let renaming = $state(false);

  const items: MenuItem[] = $derived([
    { label: 'Rename…', action: () => (renaming = true) },
    { label: 'Duplicate', action: () => duplicateTrip(session, trip) },
    ...(trip.path.kind === 'plan'
      ? [
          { label: 'Mirror', hint: 'a copy, the other way', action: () => mirrorTrip(session, trip) },
          { label: 'Reverse', action: () => stage.editPlan('Reverse', reversePlan) },
        ]
      : []),
    { label: 'Delete', separated: true, action: () => removeTrip(session, trip) },
  ]);

  function rename(name: string): void {
    stage.editTrip('Rename', (old) => ({ ...old, name }));
    // The key that ends the typing must not also press the button that gets the focus back.
    setTimeout(() => (renaming = false));
  }
</script>

<Menu look="icon" label="Trip actions" {items}><Ellipsis /></Menu>
{#if renaming}
  <Dialog title="Rename the trip" onclose={() => (renaming = false)}>
    <TextField label="Name" value={trip.name} onchange={rename} />
    {#snippet actions()}<button class="primary" onclick={() => (renaming = false)}>Done</button>{/snippet}
  </Dialog>
{/if}
