<script lang="ts">
  import type { Comparisons, Tempco } from '../../shared/project/clocks';
  import { MOST_TEMPCO } from '../../shared/project/measure-choices';
  import { useSession } from '../state/session.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { logsOf } from './logs-of';
  import SideLog from './SideLog.svelte';

  type Temperature = Comparisons['temperature'];

  const { temperature, onchange }: { temperature: Temperature; onchange: (temperature: Temperature) => void } =
    $props();
  const session = useSession();
  const open = (files: File[]): Promise<void> =>
    session.attempt(async () => onchange({ ...temperature, log: (await logsOf(files))[0] }));
  const setTempco = (tempco?: Tempco): void => temperature && onchange({ ...temperature, tempco });
</script>

<Section title="Temperature">
  {#snippet actions()}<FileButton look="quiet" onfiles={open}>Open…</FileButton>{/snippet}
  {#if temperature}
    {@const { log, tempco } = temperature}
    <SideLog {log} onchange={(changed) => onchange({ tempco, log: changed })} onremove={() => onchange(undefined)}>
      <NumberField
        label="Δf/f for each kelvin"
        placeholder="Fitted at home"
        min={-MOST_TEMPCO}
        max={MOST_TEMPCO}
        value={tempco?.perK}
        onchange={(perK) => setTempco({ ...tempco, perK })}
        onclear={() => setTempco()}
      />
      <NumberField
        label="Known to (1σ)"
        min={0}
        max={MOST_TEMPCO}
        disabled={!tempco}
        value={tempco?.sigmaPerK}
        onchange={(sigmaPerK) => setTempco(tempco && { ...tempco, sigmaPerK })}
        onclear={() => setTempco(tempco && { perK: tempco.perK })}
      />
    </SideLog>
  {:else}
    <p class="muted small">A log of the clock's temperature, at home and on the way.</p>
  {/if}
</Section>
