<!-- The logs of the portable clocks against one another on the way. -->
<script lang="ts">
  import { PHASE_UNITS } from '../../shared/project/clock-choices';
  import type { Intercomparison } from '../../shared/project/clocks';
  import { useSession } from '../state/session.svelte';
  import Choice from '../ui/Choice.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import { logsOf } from './logs-of';
  import SideLog from './SideLog.svelte';

  const { between = [], onchange }: { between?: Intercomparison[]; onchange: (between: Intercomparison[]) => void } =
    $props();
  const session = useSession();
  const add = (files: File[]): Promise<void> =>
    session.attempt(async () => onchange([...between, ...(await logsOf(files)).map((log) => ({ log }))]));
  const edit = (index: number, change: Partial<Intercomparison>): void =>
    onchange(between.with(index, { ...between[index], ...change }));
</script>

<Section title="Between the clocks">
  {#snippet actions()}<FileButton look="quiet" multiple onfiles={add}>Open…</FileButton>{/snippet}
  {#each between as { log, pair }, index (`${index} ${log.file.id}`)}
    <SideLog
      {log}
      onchange={(changed) => edit(index, { log: changed })}
      onremove={() => onchange(between.toSpliced(index, 1))}
    >
      {#snippet children(settle)}
        <TextField
          label="Pair, like 1-2"
          placeholder="From the headings"
          value={pair}
          onchange={(text) => edit(index, { pair: text })}
          onclear={() => edit(index, { pair: undefined })}
        />
        <Choice label="Unit" options={PHASE_UNITS} value={log.options.unit} onchange={(unit) => settle({ unit })} />
      {/snippet}
    </SideLog>
  {:else}
    <p class="muted small">Readings of one clock less another on the way show which of them changed its rate.</p>
  {/each}
</Section>
