<script lang="ts">
  import type { Conversion, ConversionCurves } from '../../shared/coordinate-time/conversion';
  import { formatSigned } from '../../shared/units/format';
  import { TIME_SCALE_NAMES, TIME_SCALES, type TimeScale } from '../../shared/time/time-scales';
  import Notes from '../ui/Notes.svelte';
  import Chart from '../ui/chart/Chart.svelte';
  import Figures from '../ui/Figures.svelte';

  const { conversion, curves, given }: { conversion: Conversion; curves: ConversionCurves; given: TimeScale } =
    $props();
  const microseconds = (ns: number, decimals: number): string => `${formatSigned(ns / 1000, decimals)} µs`;
  const markers = [{ x: 0, label: 'event' }];
</script>

<Notes notes={conversion.notes} />
<Figures>
  {#snippet main()}
    <h3>TDB − TT</h3>
    <p class="headline"><output aria-label="TDB minus TT">{microseconds(conversion.tdbMinusTtNs, 1)}</output></p>
    <p class="muted small">Coordinate time minus atomic time, good to 0.2 µs.</p>
    <table class="data" aria-label="Terms">
      <tbody>
        <tr>
          <th scope="row">Common term, Eq. (12)</th><td class="number">{microseconds(conversion.commonTermNs, 1)}</td>
        </tr>
        <tr>
          <th scope="row">Site term, v·x/c²</th><td class="number">{formatSigned(conversion.siteTermNs, 1)} ns</td>
        </tr>
      </tbody>
    </table>
  {/snippet}
  {#snippet detail()}
    <table class="data" aria-label="Time scales">
      <thead><tr><th>Scale</th><th>Reading</th><th class="number">Less UTC (s)</th></tr></thead>
      <tbody>
        {#each TIME_SCALES as scale (scale)}
          {@const { iso, minusUtcS } = conversion.scales[scale]}
          <tr class:given={scale === given}>
            <th scope="row"><abbr title={TIME_SCALE_NAMES[scale]}>{scale.toUpperCase()}</abbr></th>
            <td>{iso.replace('T', ' ').replace('Z', '')}</td>
            <td class="number">{formatSigned(minusUtcS, 9)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
  {#snippet charts()}
    <div class="card">
      <Chart
        title="Common term over the year (ms)"
        series={[
          { label: '', x: curves.year.days, y: curves.year.commonTermNs.map((ns) => ns / 1e6), color: 'accent' },
        ]}
        x={{ label: 'Days from the event' }}
        {markers}
      />
    </div>
    {#if conversion.site}
      <div class="card">
        <Chart
          title="Site term over the day (µs)"
          series={[
            { label: '', x: curves.day.hours, y: curves.day.siteTermNs.map((ns) => ns / 1000), color: 'accent' },
          ]}
          x={{ label: 'Hours from the event', steps: [1, 2, 3, 6, 12] }}
          {markers}
        />
      </div>
    {/if}
  {/snippet}
</Figures>

<style>
  .given > * {
    color: var(--accent);
  }
</style>
