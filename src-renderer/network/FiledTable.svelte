<script lang="ts">
  import type { NetworkTable } from '../../shared/network/network-table';
  import { notesAt } from '../../shared/notes';
  import { formatQuantity } from '../../shared/units/format';
  import { budgetCells, networkCells } from '../../shared/wording/network-cells';
  import { useSession } from '../state/session.svelte';
  import Cells from '../ui/Cells.svelte';
  import Notes from '../ui/Notes.svelte';

  const { table }: { table: NetworkTable } = $props();
  const { preferences } = useSession();
  const cells = $derived(networkCells(table));
  const budget = $derived(budgetCells(table));
</script>

<div class="card stack">
  <h3>Member clocks against the master</h3>
  <p class="muted">
    Master at {table.master.name}, {formatQuantity(table.master.heightM, 'height', preferences.units)}. Away from
    {table.departureUtc} to {table.returnUtc}.
  </p>
  <Cells label="Offsets of the member clocks" {...cells} words={2} />
  <p>{cells.closure}</p>
  <Notes notes={notesAt('warning', table.notes)} />
</div>
{#if budget.rows.length > 0}
  <div class="card stack">
    <h3>Standard uncertainty of each offset</h3>
    <Cells label="Uncertainty of each offset" {...budget} words={1} />
  </div>
{/if}
<div class="card"><Notes notes={notesAt('assumption', table.notes)} /></div>
