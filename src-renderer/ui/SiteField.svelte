<!-- A place where a clock stands: chosen by airport or coordinates, with its height open to correction. -->
<script lang="ts">
  import { HIGHEST_M, LOWEST_M, type Master } from '../../shared/project/basics';
  import { formatLatLon } from '../../shared/units/format';
  import PlaceField from './PlaceField.svelte';
  import QuantityField from './QuantityField.svelte';

  const { label, value, onchange }: { label: string; value: Master; onchange: (site: Master) => void } = $props();
  const where = $derived(formatLatLon(value));
</script>

<div class="fields" role="group" aria-label={label}>
  <p class="wide">
    <b>{value.name}</b>
    {#if value.name !== where}<span class="muted">{where}</span>{/if}
  </p>
  <PlaceField {label} bare onchoose={onchange} />
  <QuantityField
    label="Above sea level"
    dimension="height"
    value={value.heightM}
    min={LOWEST_M}
    max={HIGHEST_M}
    onchange={(heightM) => onchange({ ...value, heightM })}
  />
  <QuantityField
    label="Known to (1σ)"
    dimension="height"
    value={value.heightSigmaM}
    min={0}
    digits={3}
    onchange={(heightSigmaM) => onchange({ ...value, heightSigmaM })}
  />
</div>

<style>
  b {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
