<!-- What one clock's log shows. -->
<script lang="ts">
  import type { LogPlot } from '../../shared/clocks/campaign/log-plot';
  import type { MeasuredClock } from '../../shared/clocks/campaign/measure-campaign';
  import { flagNotes, formatSideRate, noiseRows } from '../../shared/wording/clock-cells';
  import { WHY_MODELS_DIFFER } from '../../shared/wording/noise-models';
  import type { Estimate } from '../../shared/numbers/comparison';
  import { formatCount, formatDuration, formatUncertain } from '../../shared/units/format';
  import { notesAt, type Cure } from '../../shared/notes';
  import Chart from '../ui/chart/Chart.svelte';
  import Facts from '../ui/Facts.svelte';
  import { gainPlot } from '../../shared/wording/clock-plots';
  import { temperatureRows } from '../../shared/wording/measure-cells';
  import Notes from '../ui/Notes.svelte';

  interface Props {
    gain: MeasuredClock;
    plot: LogPlot;
    predicted?: Estimate;
    oncure: (cure: Cure) => void;
  }

  const { gain, plot, predicted, oncure }: Props = $props();
  let level = $state(true);
  const rows = $derived([
    ['Gain', formatUncertain(gain.gainNs, gain.uncertaintyNs)],
    ['Away', formatDuration(gain.away.toS - gain.away.fromS) + (gain.away.fromUtc ? ` from ${gain.away.fromUtc}` : '')],
    ['Rate before', `${formatSideRate(gain.before)}, ${formatCount(gain.before.count, 'reading')}`],
    ['Rate after', `${formatSideRate(gain.after)}, ${formatCount(gain.after.count, 'reading')}`],
    ['Noise from', gain.noiseFrom === 'log' ? 'the log' : "the clock's model"],
    ...temperatureRows(gain.temperature),
  ]);
</script>

<div class="card stack">
  <Chart heightPx={300} {...gainPlot(gain, plot, predicted, level)}>
    {#snippet readout()}
      <label class="check"><input type="checkbox" bind:checked={level} />Take out the clock's own rate</label>
    {/snippet}
  </Chart>
  <Notes notes={[...flagNotes(gain.flags), ...notesAt('warning', gain.notes)]} {oncure} />
  <div class="fields">
    <Facts label="This clock" {rows} />
    <Facts label="Its noise" rows={noiseRows(gain.noise)} />
  </div>
  {#if gain.noiseFrom === 'log'}<p class="muted small">{WHY_MODELS_DIFFER.measure}</p>{/if}
  <Notes notes={gain.notes.filter(({ level }) => level !== 'warning')} {oncure} />
</div>

<style>
  .fields {
    gap: 24px;
  }
</style>
