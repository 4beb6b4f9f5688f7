<!-- The gain that the logs show together, beside the prediction. -->
<script lang="ts">
  import type { CampaignGain } from '../../shared/clocks/campaign/measure-campaign';
  import type { ClockGain } from '../../shared/clocks/gain/measure';
  import { warning } from '../../shared/notes';
  import type { Trip } from '../../shared/project/project';
  import type { Prediction } from '../../shared/trip/prediction';
  import { compare, type Estimate } from '../../shared/numbers/comparison';
  import { formatNumber, formatUncertain } from '../../shared/units/format';
  import { formatExpanded, measuredBudgetCells } from '../../shared/wording/measure-cells';
  import Cells from '../ui/Cells.svelte';
  import Explained from '../ui/Explained.svelte';
  import { useSession } from '../state/session.svelte';
  import Intervals, { type Interval } from '../ui/chart/Intervals.svelte';
  import Notes from '../ui/Notes.svelte';

  interface Props {
    trip: Trip;
    prediction?: Prediction;
    ensemble: CampaignGain;
    clocks: ClockGain[];
  }

  const { trip, prediction, ensemble, clocks }: Props = $props();
  const session = useSession();
  const measurement = $derived({ gainNs: ensemble.gainNs, uncertaintyNs: ensemble.uncertaintyNs });
  const used = $derived(JSON.stringify(trip.measurement) === JSON.stringify(measurement));
  const sigmasFor = (gainNs: number): number =>
    prediction ? Math.abs(compare({ ...measurement, gainNs }, prediction).sigmas) : 0;
  const swapped = $derived(sigmasFor(measurement.gainNs) > 4 && sigmasFor(-measurement.gainNs) < 3);
  const SWAPPED = 'With the other sign this would match the prediction. Check which clock starts the counter.';

  function row(label: string, { gainNs, uncertaintyNs }: Estimate, open = false): Interval {
    return { label, value: gainNs, uncertainty: uncertaintyNs, text: formatUncertain(gainNs, uncertaintyNs, ''), open };
  }

  const group = $derived({
    title: trip.name,
    color: session.colors.get(trip.id) ?? 'accent',
    remark: prediction && `differ by ${formatNumber(sigmasFor(measurement.gainNs), 1)}σ`,
    rows: [
      ...(prediction ? [row('Predicted', prediction, true)] : []),
      row('Measured', measurement),
      ...(clocks.length > 1 ? clocks.map((one, at) => ({ ...row(`Clock ${at + 1}`, one), title: one.name })) : []),
    ],
  });
  const use = (): void => session.history.editTrip(trip.id, 'Use measurement', (old) => ({ ...old, measurement }));
</script>

<div class="card stack">
  <div class="halves">
    <div class="stack">
      <h3>Measured gain{clocks.length > 1 ? `, mean of ${clocks.length} clocks` : ''}</h3>
      <p class="headline">
        <output aria-label="Measured gain">{formatUncertain(measurement.gainNs, measurement.uncertaintyNs)}</output>
      </p>
      <p class="muted">
        <Explained text="±1σ; expanded:" />
        <output aria-label="Expanded">{formatExpanded(ensemble)}</output>
      </p>
      <div class="row">
        {#if used}
          <span class="muted">This is the trip's measurement.</span>
          <button onclick={() => (session.page = 'trips')}>Show the trip</button>
        {:else}
          <button class="primary" onclick={use}>Use as this trip's measurement</button>
        {/if}
      </div>
    </div>
    <Intervals groups={[group]} unit="ns" />
  </div>
  {#if ensemble.budget.length > 1}<Cells
      label="Budget of the measurement"
      {...measuredBudgetCells(ensemble)}
      words={2}
    />{/if}
  <Notes notes={[...ensemble.notes, ...(swapped ? [warning('sign-swapped', SWAPPED)] : [])]} />
</div>

<style>
  .halves {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: 24px;
  }
</style>
