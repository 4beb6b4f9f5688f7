<!-- A table of figures that scrolls sideways if it must. The first `words` columns hold words. -->
<script lang="ts">
  import Explained from './Explained.svelte';

  interface Props {
    label: string;
    headings: readonly string[];
    rows: readonly (readonly string[])[];
    words?: number;
    /** The column that is the point of the table. */
    resultColumn?: number;
  }

  const { label, headings, rows, words = 0, resultColumn }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={label} tabindex="0">
  <table class="data">
    <thead>
      <tr>
        {#each headings as heading, column (column)}<th scope="col" class:number={column >= words}>
            <Explained text={heading} />
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as cells, row (row)}
        <tr>
          {#each cells as cell, column (column)}
            <td class:number={column >= words} class:result={column === resultColumn}>{cell}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-x: auto;
  }

  table.data th.number {
    white-space: normal;
  }

  th {
    vertical-align: bottom;
  }

  table.data td.result {
    background: var(--selected);
    font-weight: 600;
  }
</style>
