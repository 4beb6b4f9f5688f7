<script lang="ts">
  import { Stretch } from '../../shared/trip/track';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { QUANTITIES, readout as readoutOf, type Quantity } from '../state/quantities';
  import { absoluteRange, useStage } from '../state/stage.svelte';
  import { DURATION_AXIS } from '../ui/chart/axes';
  import Chart from '../ui/chart/Chart.svelte';
  import type { Axis, ChartSeries, Marker } from '../ui/chart/types';
  import { tripLines } from './trip-lines';

  const MOST_READOUTS = 3;

  const session = useSession();
  const { preferences } = session;
  const stage = useStage();
  const detail = query(() => {
    const { selected, zoom } = stage;
    return (
      zoom &&
      selected?.view.thinned && { trip: session.inputsOf(selected.trip), range: absoluteRange(selected.view, zoom) }
    );
  }, api.seriesDetail);

  const x: Axis = $derived({
    ...DURATION_AXIS,
    range: [stage.zoom?.fromS ?? 0, stage.zoom?.toS ?? (stage.spanS || 3600)],
  });
  const markers: Marker[] = $derived(
    stage.range ? [{ span: [stage.range.fromS, stage.range.toS], color: 'accent' }] : [],
  );
  const read = $derived(
    stage.related.length > MOST_READOUTS ? stage.related.filter(({ selected }) => selected) : stage.related,
  );

  function seriesOf({ column, unit, stepwise }: Quantity): ChartSeries[] {
    const { size } = unit(preferences.units);
    // Where only the heights were put in, the speed is as recorded.
    const putIn: number[] = column === 'groundSpeedMS' ? [Stretch.Gap] : [Stretch.Gap, Stretch.Estimated];
    return stage.related.flatMap(({ trip, view, color, selected }) => {
      const series = (selected && detail.value) || view.series;
      const y = series[column].map((value) => value / size);
      const lines = tripLines(series.elapsedS, y, stepwise, (step) => putIn.includes(series.stretch[step]));
      return lines.map((line) => ({ ...line, label: trip.name, color, faint: !selected }));
    });
  }
</script>

<div class="charts">
  {#each Object.values<Quantity>(QUANTITIES) as quantity (quantity.column)}
    <Chart
      title="{quantity.label}, {quantity.unit(preferences.units).symbol}"
      series={seriesOf(quantity)}
      {x}
      {markers}
      legend={false}
      cursor={stage.cursorS}
      onhover={(elapsedS) => (stage.hoverS = elapsedS)}
      onselect={(fromS, toS) => (stage.range = { fromS, toS })}
    >
      {#snippet readout()}
        {#if stage.cursorS !== undefined}
          {#each read as shown (shown.trip.id)}
            <b style:color="var(--{shown.color})">{readoutOf(shown, quantity, stage.cursorS, preferences.units)}</b>
          {/each}
        {/if}
      {/snippet}
    </Chart>
  {/each}
</div>

<style>
  .charts {
    display: grid;
    flex: 0 0 clamp(240px, 37%, 460px);
    grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
    gap: 0 10px;
    min-height: 0;
    padding: 4px 6px 4px 10px;
  }

  .charts :global(figcaption) {
    flex-wrap: nowrap;
  }

  b {
    font-weight: 600;
  }
</style>
