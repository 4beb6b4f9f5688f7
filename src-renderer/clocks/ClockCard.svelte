<!-- What one clock's log shows. -->
<script lang="ts">
  import type { LogPlot } from '../../shared/clocks/gain/log-plot';
  import type { ClockGain } from '../../shared/clocks/gain/measure';
  import { formatSideRate, noiseRows } from '../../shared/wording/clock-cells';
  import type { Estimate } from '../../shared/numbers/comparison';
  import { formatCount, formatDuration, formatUncertain } from '../../shared/units/format';
  import { flagNotes } from '../../shared/clocks/gain/flagged-readings';
  import { notesAt } from '../../shared/notes';
  import Chart from '../ui/chart/Chart.svelte';
  import Facts from '../ui/Facts.svelte';
  import { gainPlot } from './gain-plot';
  import Notes from '../ui/Notes.svelte';

  const { gain, plot, predicted }: { gain: ClockGain; plot: LogPlot; predicted?: Estimate } = $props();
  let level = $state(true);
  const rows = $derived([
    ['Gain', formatUncertain(gain.gainNs, gain.uncertaintyNs)],
    ['Away', formatDuration(gain.away.toS - gain.away.fromS) + (gain.away.fromUtc ? ` from ${gain.away.fromUtc}` : '')],
    ['Rate before', `${formatSideRate(gain.before)}, ${formatCount(gain.before.count, 'reading')}`],
    ['Rate after', `${formatSideRate(gain.after)}, ${formatCount(gain.after.count, 'reading')}`],
    ['Noise from', gain.noiseFrom === 'log' ? 'the log' : "the clock's model"],
  ]);
</script>

<div class="card stack">
  <Chart
    title={gain.name}
    heightPx={300}
    {...gainPlot(gain, plot, predicted, level)}
    x={{ label: 'Days from the start of the trip' }}
    y={{ label: level ? 'Offset less the line (ns)' : 'Portable − master (ns)' }}
  >
    {#snippet readout()}
      <label class="check"><input type="checkbox" bind:checked={level} />Take out the clock's own rate</label>
    {/snippet}
  </Chart>
  <Notes notes={[...flagNotes(gain.flags), ...notesAt('warning', gain.notes)]} />
  <div class="fields">
    <Facts label="This clock" {rows} />
    <Facts label="Its noise" rows={noiseRows(gain.noise)} />
  </div>
  <Notes notes={gain.notes.filter(({ level }) => level !== 'warning')} />
</div>

<style>
  .fields {
    gap: 24px;
  }
</style>
