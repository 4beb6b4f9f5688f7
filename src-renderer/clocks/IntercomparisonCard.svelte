<script lang="ts">
  import type { Intercompared } from '../../shared/clocks/campaign/intercompare';
  import { intercomparisonPlot } from '../../shared/wording/clock-plots';
  import { HAT_TITLE, hatCells } from '../../shared/wording/measure-cells';
  import Cells from '../ui/Cells.svelte';
  import Chart from '../ui/chart/Chart.svelte';

  const { compared }: { compared: Intercompared } = $props();
  const hat = $derived(hatCells(compared));
</script>

<div class="card stack">
  <Chart heightPx={280} {...intercomparisonPlot(compared)} />
  {#if hat.rows.length > 0}
    <h3>{HAT_TITLE}</h3>
    <Cells label={HAT_TITLE} {...hat} />
  {/if}
</div>
