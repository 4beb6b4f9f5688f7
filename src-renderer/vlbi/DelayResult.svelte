<script lang="ts">
  import { notesAt } from '../../shared/notes';
  import { delayRows } from '../../shared/wording/delay-labels';
  import { formatNumber, formatQuantity, formatSigned } from '../../shared/units/format';
  import type { Delay, DelayCurves } from '../../shared/vlbi/delay';
  import Notes from '../ui/Notes.svelte';
  import Figures from '../ui/Figures.svelte';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries } from '../ui/chart/types';

  const { delay, curves }: { delay: Delay; curves: DelayCurves } = $props();
  const x = { label: 'Hours from the scan', steps: [1, 2, 3, 6] };
  const scan = { x: 0, label: 'scan' };
  const nameOf = (index: number): string =>
    delay.stations[index].catalogued ? delay.stations[index].name : `Station ${index + 1}`;
  const delayMs = $derived(curves.consensusDelayNs.map((ns) => ns / 1e6));
  const seenMs = $derived(
    delayMs.map((ms, step) => (curves.elevationsDeg.every((degrees) => degrees[step] > 0) ? ms : null)),
  );
  const elevations: ChartSeries[] = $derived(
    curves.elevationsDeg.map((y, index) => ({
      label: nameOf(index),
      x: curves.hours,
      y,
      color: index === 0 ? 'accent' : 'good',
    })),
  );
</script>

<Notes notes={notesAt('warning', delay.notes)} />
<Figures>
  {#snippet main()}
    <h3>Geometric delay</h3>
    <p class="headline">
      <output aria-label="Delay">{formatSigned(delay.consensusDelayNs, delay.eop ? 1 : 0)} ns</output>
    </p>
    <p class="muted small">Station 2 minus station 1, by the consensus model.</p>
    <table class="data" aria-label="Scan">
      <tbody>
        <tr><th scope="row">Baseline</th><td class="number">{formatQuantity(delay.baselineM, 'distance')}</td></tr>
        {#each delay.stations as { elevationDeg }, index (index)}
          <tr>
            <th scope="row">Elevation at {nameOf(index)}</th><td class="number">{formatNumber(elevationDeg, 1)}°</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
  {#snippet detail()}
    <table class="data" aria-label="Terms">
      <thead><tr><th>Term (ns)</th><th class="number">Thomas</th><th class="number">IERS consensus</th></tr></thead>
      <tbody>
        {#each delayRows(delay) as [label, paper, consensus] (label)}
          <tr><th scope="row">{label}</th><td class="number">{paper}</td><td class="number">{consensus}</td></tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
  {#snippet charts()}
    <div class="card">
      <Chart
        title="Delay (ms)"
        series={[
          { label: 'Below a horizon', x: curves.hours, y: delayMs, color: 'muted', style: 'dashed', faint: true },
          { label: 'Seen by both', x: curves.hours, y: seenMs, color: 'accent' },
        ]}
        {x}
        markers={[scan]}
      />
    </div>
    <div class="card">
      <Chart title="Elevation above the horizon (°)" series={elevations} {x} markers={[scan, { y: 0 }]} />
    </div>
    <div class="card">
      <Chart
        title="Thomas minus consensus (ns)"
        series={[{ label: '', x: curves.hours, y: curves.paperMinusConsensusNs, color: 'accent' }]}
        {x}
        markers={[scan]}
      />
    </div>
    <div class="card stack">
      <h3>Assumptions</h3>
      <ul class="bullets">
        {#each notesAt('assumption', delay.notes) as { code, text } (code)}<li>{text}</li>{/each}
        <li>
          The paper's formula leaves out the Sun's gravity, and does not scale the baseline to the barycentre's frame.
        </li>
      </ul>
    </div>
  {/snippet}
</Figures>
