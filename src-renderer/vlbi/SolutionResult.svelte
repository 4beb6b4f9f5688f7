<script lang="ts">
  import { notesAt, type Cure } from '../../shared/notes';
  import { formatNumber, formatScientific, formatUncertain } from '../../shared/units/format';
  import type { ClockSolution, Residual } from '../../shared/vlbi/solve';
  import Notes from '../ui/Notes.svelte';
  import Figures from '../ui/Figures.svelte';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries } from '../ui/chart/types';

  const { solution, oncure }: { solution: ClockSolution; oncure: (cure: Cure) => void } = $props();
  const x = { label: 'Hours from the epoch' };
  const used = $derived(solution.residuals.filter((residual) => residual.used));
  const outliers = $derived(solution.residuals.filter((residual) => !residual.used));
  const hoursOf = (residuals: Residual[]): number[] => residuals.map(({ afterEpochS }) => afterEpochS / 3600);

  function points(label: string, residuals: Residual[], key: 'offsetNs' | 'residualNs'): ChartSeries[] {
    if (residuals.length === 0) return [];
    const shifted = (sigmas: number): number[] => residuals.map((one) => one[key] + sigmas * (one.sigmaNs ?? 0));
    const color = residuals[0].used ? 'accent' : 'bad';
    return [
      { label, x: hoursOf(residuals), y: shifted(0), low: shifted(-1), high: shifted(1), color, style: 'points' },
    ];
  }

  const fit: ChartSeries = $derived({
    label: 'Fit',
    x: hoursOf(used),
    y: used.map(({ offsetNs, residualNs }) => offsetNs - residualNs),
    color: 'text',
  });
  const rows = $derived([
    ['Rate', formatUncertain(solution.nsPerDay, solution.nsPerDayUncertainty, 'ns a day')],
    [
      'As a fraction',
      `${formatScientific(solution.fractionalRate)} ± ${formatScientific(solution.fractionalRateUncertainty, 2)}`,
    ],
    ['Delays used', `${solution.count} of ${solution.residuals.length}`],
    ['Residuals (rms)', `${formatNumber(solution.rmsNs, 3)} ns`],
    ['χ² per degree of freedom', solution.reducedChiSquare === null ? '–' : formatNumber(solution.reducedChiSquare, 2)],
  ]);
</script>

<Notes notes={notesAt('warning', solution.notes)} {oncure} />
<Figures>
  {#snippet main()}
    <h3>Clock 2 minus clock 1</h3>
    <p class="headline">
      <output aria-label="Clock offset">{formatUncertain(solution.offsetNs, solution.offsetUncertaintyNs)}</output>
    </p>
    <p class="muted small">At {solution.epochUtc}, ±1σ.</p>
  {/snippet}
  {#snippet detail()}
    <table class="data" aria-label="Fit">
      <tbody>
        {#each rows as [label, value] (label)}<tr>
            <th scope="row">{label}</th><td class="number">{value}</td>
          </tr>{/each}
      </tbody>
    </table>
  {/snippet}
  {#snippet charts()}
    <div class="card">
      <Chart title="Observed minus geometric delay (ns)" series={[...points('Delays', used, 'offsetNs'), fit]} {x} />
    </div>
    <div class="card">
      <Chart
        title="Residuals (ns)"
        series={[...points('Used', used, 'residualNs'), ...points('Left out', outliers, 'residualNs')]}
        {x}
        markers={[{ y: 0 }]}
      />
    </div>
  {/snippet}
</Figures>
<Notes notes={notesAt('assumption', solution.notes)} {oncure} />
