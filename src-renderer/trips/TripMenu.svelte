<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { reversePlan } from '../../shared/plan/editing/edits';
  import type { Trip } from '../../shared/project/project';
  import { useSession } from '../state/session.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';
  import RenameDialog from '../ui/RenameDialog.svelte';
  import { useStage } from '../state/stage.svelte';
  import { duplicateTrip, mirrorTrip, removeTrip } from '../state/trip-edits';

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
</script>

<Menu look="icon" label="Trip actions" {items}><Ellipsis /></Menu>
{#if renaming}
  <RenameDialog
    title="Rename the trip"
    name={trip.name}
    onrename={(name) => stage.editTrip('Rename trip', (old) => ({ ...old, name }))}
    onclose={() => (renaming = false)}
  />
{/if}
