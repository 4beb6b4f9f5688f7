<script lang="ts">
  import type { NetworkTable } from '../../shared/network/network-table';
  import { notesAt } from '../../shared/notes';
  import { formatQuantity } from '../../shared/units/format';
  import { budgetCells, networkCells } from '../../shared/wording/network-cells';
  import { networkCsv } from '../../shared/wording/network-csv';
  import { download } from '../ui/download';
  import Explained from '../ui/Explained.svelte';
  import { useSession } from '../state/session.svelte';
  import Cells from '../ui/Cells.svelte';
  import Notes from '../ui/Notes.svelte';

  const { name, table }: { name: string; table: NetworkTable } = $props();
  const { preferences } = useSession();
  const cells = $derived(networkCells(table));
  const budget = $derived(budgetCells(table));
  const save = (): void =>
    download('network-table.csv', new Blob([networkCsv([{ ...table, name }])], { type: 'text/csv' }));
</script>

<div class="card stack">
  <header>
    <h3>Member clocks against the master</h3>
    <button class="quiet" onclick={save}>Save as CSV</button>
  </header>
  <p class="muted">
    Master at {table.master.name}, {formatQuantity(table.master.heightM, 'height', preferences.units)}. Away from
    {table.departureUtc} to {table.returnUtc}.
  </p>
  <div class="offsets"><Cells label="Offsets of the member clocks" {...cells} words={2} /></div>
  <p><Explained text={cells.closure} /></p>
  <Notes notes={notesAt('warning', table.notes)} />
</div>
{#if budget.rows.length > 0}
  <div class="card stack">
    <h3>Uncertainty of each offset</h3>
    <Cells label="Uncertainty of each offset" {...budget} words={1} />
  </div>
{/if}
<div class="card"><Notes notes={notesAt('assumption', table.notes)} /></div>

<style>
  .offsets {
    container-type: inline-size;
  }

  /* A date is never broken at its hyphens. */
  .offsets :global(td:nth-child(2)) {
    min-width: 7.5em;
  }

  @container (width < 760px) {
    .offsets :global(table.data :is(th, td)) {
      padding-inline: 3px;
      font-size: 11px;
    }
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
