<!-- A log that belongs to a visit, or the button that opens one. -->
<script lang="ts">
  import type { ClockLog } from '../../shared/project/clock-logs';
  import { logsOf } from '../clocks/logs-of';
  import LogSection from '../clocks/LogSection.svelte';
  import { useSession } from '../state/session.svelte';
  import FileButton from '../ui/FileButton.svelte';

  interface Props {
    label: string;
    difference: [string, string];
    log?: ClockLog;
    onchange: (log: ClockLog | undefined) => void;
  }

  const { label, difference, log, onchange }: Props = $props();
  const session = useSession();
  const open = (files: File[]): Promise<void> => session.attempt(async () => onchange((await logsOf(files))[0]));
</script>

<div role="group" aria-label={label}>
  <div class="head">
    <span class="muted small">{label}</span>
    {#if !log}<FileButton look="quiet" onfiles={open}>Open…</FileButton>{/if}
  </div>
  {#if log}{#key log.file.id}<LogSection
        {log}
        {difference}
        {onchange}
        onremove={() => onchange(undefined)}
      />{/key}{/if}
</div>

<style>
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
