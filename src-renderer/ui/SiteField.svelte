<!-- A place where a clock stands: chosen by name or position, with its height open to correction. -->
<script lang="ts">
  import { isSite, needsTelling, TYPED_SIGMA_M } from '../../shared/places/named-place';
  import { HIGHEST_M, LOWEST_M, type Master } from '../../shared/project/basics';
  import { formatLatLon } from '../../shared/units/format';
  import HeightOrigin from './HeightOrigin.svelte';
  import PlaceField from './PlaceField.svelte';
  import QuantityField from './QuantityField.svelte';

  const { label, value, onchange }: { label: string; value: Master; onchange: (site: Master) => void } = $props();
  const where = $derived(formatLatLon(value));
  const isTold = $derived(isSite(value) && needsTelling(value));

  /** A σ that came with a looked-up height goes with it. */
  const setHeight = (heightM: number): void =>
    onchange({ ...value, heightM, heightSource: 'typed', ...(isTold && { heightSigmaM: TYPED_SIGMA_M }) });
</script>

<div class="fields" role="group" aria-label={label}>
  <p class="wide">
    <b>{value.name}</b>
    {#if !value.name.includes(where)}<span class="muted">{where}</span>{/if}
  </p>
  <PlaceField {label} bare onchoose={onchange} />
  <QuantityField
    label="Above sea level"
    dimension="height"
    value={value.heightM}
    min={LOWEST_M}
    max={HIGHEST_M}
    onchange={setHeight}
  />
  <QuantityField
    label="Known to (1σ)"
    dimension="height"
    value={value.heightSigmaM}
    min={0}
    digits={3}
    onchange={(heightSigmaM) => onchange({ ...value, heightSigmaM })}
  />
  {#if isSite(value) && isTold}<HeightOrigin site={value} onchoose={onchange} />{/if}
</div>

<style>
  b {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
