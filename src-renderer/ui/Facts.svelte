<!-- Names and their values, a row each. -->
<script lang="ts">
  import Explained from './Explained.svelte';

  const { label, rows }: { label: string; rows: readonly (readonly string[])[] } = $props();
</script>

<table class="data" aria-label={label}>
  <tbody>
    {#each rows as [name, value] (name)}
      <tr><th scope="row" class="muted"><Explained text={name} /></th><td>{value}</td></tr>
    {/each}
  </tbody>
</table>

<style>
  th {
    width: 1%;
    vertical-align: top;
    white-space: nowrap;
  }

  table.data td {
    padding-left: 14px;
  }
</style>
