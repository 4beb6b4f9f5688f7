<!-- The way on for a file that is no track but reads as a clock log: it joins the selected trip. -->
<script lang="ts">
  import type { FileRef } from '../../shared/project/basics';
  import type { Trip } from '../../shared/project/project';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { addLogs } from '../clocks/measurement';
  import { showClocks } from '../clocks/views.svelte';

  const { file, ondone }: { file: FileRef; ondone: () => void } = $props();
  const session = useSession();
  const log = $derived({ file, options: {} });
  const preview = query(() => session.trip && log, api.previewLog);

  function add(trip: Trip): void {
    addLogs(session, trip, [log]);
    showClocks(session, 'measure');
    ondone();
  }
</script>

{#if session.trip && preview.value && !preview.value.foreign}
  {@const { trip } = session}
  <button title="Measure the gain of {trip.name} from it" onclick={() => add(trip)}>Open as a clock log</button>
{/if}
