<script lang="ts">
  import type { OrbitView } from '../../shared/api/paper-calls';
  import { notesAt } from '../../shared/notes';
  import { formatDuration } from '../../shared/units/format';
  import { orbitRows } from '../../shared/wording/orbit-labels';
  import Notes from '../ui/Notes.svelte';
  import GainSummary from '../result/GainSummary.svelte';
  import Figures from '../ui/Figures.svelte';
  import { DURATION_AXIS } from '../ui/chart/axes';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries } from '../ui/chart/types';
  import Term from '../ui/Term.svelte';

  const { view }: { view: OrbitView } = $props();
  const { prediction, summary, curves } = $derived(view);
  const line = (y: number[], label = ''): ChartSeries => ({ label, x: curves.elapsedS, y, color: 'accent' });
</script>

<Notes notes={notesAt('warning', prediction.notes)} />
<Figures>
  {#snippet main()}
    <h3>Gain in {formatDuration(prediction.durationS)}</h3>
    <GainSummary gain={prediction} color="accent" />
    <p class="muted small"><Term of="master" text="Master" />: {prediction.master.name}.</p>
  {/snippet}
  {#snippet detail()}
    <table class="data" aria-label="Orbit">
      <tbody>
        {#each orbitRows(summary) as [label, value] (label)}
          <tr><th scope="row">{label}</th><td class="number">{value}</td></tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
  {#snippet charts()}
    <div class="card">
      <Chart
        title="Rate against the master (parts in 10¹²)"
        series={[line(curves.fractionalRate.map((rate) => rate * 1e12))]}
        x={DURATION_AXIS}
        markers={[{ y: summary.meanFractionalRate * 1e12, label: 'mean' }]}
      />
    </div>
    <div class="card">
      {#if summary.eccentricityAmplitudeNs === null}
        <Chart title="Running gain (ns)" series={[line(curves.gainNs)]} x={DURATION_AXIS} />
      {:else}
        <Chart
          title="Gain less the mean rate (ns)"
          series={[
            line(curves.periodicNs, 'Eq. (22)'),
            { ...line(curves.eccentricityNs, '−2 r·v/c²'), color: 'text', style: 'dashed' },
          ]}
          x={DURATION_AXIS}
        />
      {/if}
    </div>
  {/snippet}
</Figures>
<Notes notes={notesAt('assumption', prediction.notes)} />
