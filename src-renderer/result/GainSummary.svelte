<!-- A gain with its uncertainty, and its three terms. -->
<script lang="ts">
  import type { Gain, Terms } from '../../shared/trip/prediction';
  import { decimalsFor, formatNumber, formatSigned } from '../../shared/units/format';
  import { TERM_LABELS } from '../../shared/wording/trip-labels';
  import type { Color } from '../theme/colors';
  import Term from '../ui/Term.svelte';
  import Bars from './Bars.svelte';

  const { gain, color, compact }: { gain: Gain; color: Color; compact?: boolean } = $props();
  const decimals = $derived(decimalsFor(gain.uncertaintyNs));
  const outcome = $derived(
    Math.abs(gain.gainNs) < gain.uncertaintyNs
      ? 'may end up ahead or behind'
      : `ends up ${gain.gainNs < 0 ? 'behind' : 'ahead'}`,
  );
  const terms = $derived(
    Object.entries(TERM_LABELS).map(([key, label]) => {
      const value = gain.terms[key as keyof Terms];
      return { label, value, text: `${formatSigned(value, decimals)} ns` };
    }),
  );
</script>

<div>
  <p class="headline" class:compact>
    <output aria-label={compact ? 'Gain over the range' : 'Gain'} aria-live="off" style:color="var(--{color})">
      {formatSigned(gain.gainNs, decimals)}
      <span>± {formatNumber(gain.uncertaintyNs, decimals)} ns</span>
    </output>
  </p>
  {#if !compact}
    <p class="muted small">
      <Term of="gain" text="Portable" /> minus <Term of="master" text="master" />, <Term of="sigma" text="±1σ" />: it
      {outcome}.
    </p>
  {/if}
</div>
<Bars label="Terms" rows={terms} {color} />

<style>
  .headline {
    font-size: 32px;
  }

  .compact {
    font-size: 22px;
  }

  span {
    color: var(--text);
    font-size: 0.62em;
    font-weight: 500;
    letter-spacing: 0;
    white-space: nowrap;
  }
</style>
