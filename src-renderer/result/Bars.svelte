<!-- Named values, each with a bar from a common zero. -->
<script lang="ts">
  import type { Color } from '../theme/colors';
  import Explained from '../ui/Explained.svelte';

  interface Props {
    label: string;
    rows: { label: string; value: number; text: string; title?: string }[];
    color: Color;
  }

  const { label, rows, color }: Props = $props();
  const least = $derived(Math.min(0, ...rows.map(({ value }) => value)));
  const span = $derived(Math.max(0, ...rows.map(({ value }) => value)) - least || 1);
</script>

<table aria-label={label}>
  <tbody>
    {#each rows as row (row.label)}
      <tr title={row.title}>
        <th scope="row"><Explained text={row.label} /></th>
        <td class="bar">
          <i
            style:margin-left="{(100 * (Math.min(0, row.value) - least)) / span}%"
            style:width="{(100 * Math.abs(row.value)) / span}%"
            style:background="var(--{color})"
          ></i>
        </td>
        <td class="value">{row.text}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
    white-space: nowrap;
  }

  th {
    min-width: 122px;
    padding: 1px 0;
    font-variant-numeric: normal;
    font-weight: 400;
    text-align: left;
  }

  .bar {
    width: 100%;
    padding: 0 8px;
  }

  i {
    display: block;
    min-width: 1px;
    height: 8px;
    border-radius: 1px;
    opacity: 0.7;
  }

  .value {
    min-width: 72px;
    padding: 0;
    text-align: right;
  }
</style>
