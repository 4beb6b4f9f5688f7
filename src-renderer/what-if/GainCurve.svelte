<!-- Each trip's gain against a slider, with where it crosses zero. -->
<script lang="ts">
  import { interpolate } from '../../shared/numbers/columns';
  import { formatNumber } from '../../shared/units/format';
  import type { ShownTrip } from '../state/stage.svelte';
  import { formatTick } from '../ui/chart/axes';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries, Marker } from '../ui/chart/types';
  import { SLIDERS, type WhatIf } from './what-if.svelte';

  const { whatIf, shown }: { whatIf: WhatIf; shown: ShownTrip[] } = $props();
  const varied = $derived(whatIf.curves.value?.varied ?? whatIf.varied);
  const now = $derived(whatIf.factors[varied]);
  const held = $derived(whatIf.describe({ ...whatIf.factors, [varied]: 1 }));
  const curves = $derived(
    shown.flatMap(({ trip: { id, name }, color }) => {
      const curve = whatIf.curves.value?.byTrip[id];
      return curve && curve.factor.length > 1 ? { id, name, color, ...curve } : [];
    }),
  );
  const series = $derived(
    curves.flatMap(({ name, color, factor, gainNs }): ChartSeries[] => [
      { label: name, x: factor, y: gainNs, color },
      { label: '', x: [now], y: [interpolate(factor, gainNs, now)], color, style: 'points' },
    ]),
  );
  const times = (factor: number): string => `×\u00a0${formatNumber(factor, 2)}`;
  const markers: Marker[] = $derived([
    { y: 0, color: 'text' },
    ...curves.flatMap(({ zeros, color }) =>
      zeros.map((zero) => ({ point: [zero, 0] as const, label: times(zero), color })),
    ),
  ]);
</script>

<div class="plot">
  <Chart
    title="Gain against {varied}, ns{held && ` (${held})`}"
    {series}
    {markers}
    x={{ range: SLIDERS[varied].range, format: (factor) => `× ${formatTick(factor)}` }}
    legend={false}
    cursor={now}
  />
</div>
<ul class="small" aria-label="Where the gain is zero">
  {#each curves as { id, name, color, zeros, gainNs } (id)}
    <li>
      <b style:color="var(--{color})">{name}</b>
      {#if zeros.length > 0}
        breaks even at {varied} {zeros.map(times).join(' and ')}.
      {:else}
        {gainNs.some((ns) => ns < 0) ? 'loses' : 'gains'} over the whole range.
      {/if}
    </li>
  {/each}
</ul>

<style>
  .plot {
    height: clamp(170px, 100vh - 440px, 420px);
  }

  ul {
    padding: 0;
    list-style: none;
    overflow-wrap: anywhere;
  }

  b {
    font-weight: 600;
  }
</style>
