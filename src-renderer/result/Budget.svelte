<script lang="ts">
  import type { Gain } from '../../shared/trip/prediction';
  import { formatShare } from '../../shared/units/format';
  import { CAUSE_LABELS } from '../../shared/wording/trip-labels';
  import Explained from '../ui/Explained.svelte';
  import Section from '../ui/Section.svelte';
  import Bars from './Bars.svelte';

  const { gain }: { gain: Gain } = $props();
  const rows = $derived(
    gain.budget.map(({ cause, uncertaintyNs, basis }) => ({
      label: CAUSE_LABELS[cause],
      value: uncertaintyNs,
      text: formatShare(uncertaintyNs, gain.uncertaintyNs),
      title: basis,
    })),
  );
</script>

<Section title="Uncertainty budget">
  <Bars label="Uncertainty budget" {rows} color="muted" />
  <details class="small">
    <summary class="muted">What each rests on</summary>
    <ul class="bullets">
      {#each rows as { label, title } (label)}<li><b>{label}.</b> <Explained text={title} /></li>{/each}
      <li><Explained text="They are added in quadrature, and give the σ of Eq. (22)." /></li>
    </ul>
  </details>
</Section>

<style>
  ul {
    padding-top: 4px;
  }

  b {
    font-weight: 600;
  }
</style>
