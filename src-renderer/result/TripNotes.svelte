<!-- A trip's notes. Each cure is a button that applies it. -->
<script lang="ts">
  import type { Cure, Note } from '../../shared/notes';
  import { withCure } from '../../shared/project/cures';
  import type { Trip } from '../../shared/project/project';
  import { useSession } from '../state/session.svelte';
  import Notes from '../ui/Notes.svelte';

  const { trip, notes }: { trip: Trip; notes: Note[] } = $props();
  const { history } = useSession();
  const apply = (cure: Cure): void =>
    history.editTrip(trip.id, cure.label ?? 'Change a setting', (old) => withCure(old, cure) ?? old);
</script>

<Notes {notes} oncure={apply} />
