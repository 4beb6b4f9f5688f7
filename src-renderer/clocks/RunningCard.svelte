<!-- One clock's readings on the way, against the predicted running gain. -->
<script lang="ts">
  import type { RunningGain } from '../../shared/clocks/campaign/running-gain';
  import { runningPlots } from '../../shared/wording/clock-plots';
  import { runningRows } from '../../shared/wording/measure-cells';
  import Chart from '../ui/chart/Chart.svelte';
  import Facts from '../ui/Facts.svelte';
  import Notes from '../ui/Notes.svelte';

  const { running }: { running: RunningGain } = $props();
  const [course, residuals] = $derived(runningPlots(running));
</script>

<div class="card stack">
  <Chart heightPx={280} {...course} />
  <Chart heightPx={190} {...residuals} />
  <Facts label="On the way" rows={runningRows(running)} />
  <Notes notes={running.notes} />
</div>
