<script lang="ts">
  import { HIGHEST_M } from '../../shared/project/basics';
  import type { Ballistic } from '../../shared/project/orbit';
  import { formatLatLon, formatQuantity } from '../../shared/units/format';
  import DurationField from '../ui/DurationField.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import PlaceField from '../ui/PlaceField.svelte';

  const { arc, onchange }: { arc: Ballistic; onchange: (arc: Ballistic) => void } = $props();
  const edit = (change: Partial<Ballistic>): void => onchange({ ...arc, ...change });
</script>

<div class="fields">
  <PlaceField
    label="Launch: {formatLatLon(arc.launch)}, {formatQuantity(arc.launch.heightM, 'height')}"
    onchoose={({ latDeg, lonDeg, heightM, heightSigmaM, heightSource }) =>
      edit({ launch: { latDeg, lonDeg, heightM, heightSigmaM, heightSource } })}
  />
  <PlaceField
    label="Landing: {arc.landing ? formatLatLon(arc.landing) : 'wherever it falls'}"
    onchoose={({ latDeg, lonDeg }) => edit({ landing: { latDeg, lonDeg } })}
  />
  <NumberField
    label="Apogee"
    unit="km"
    scale={1000}
    min={100}
    max={HIGHEST_M}
    value={arc.apogeeM}
    onchange={(apogeeM) => edit({ apogeeM })}
  />
  <DurationField
    label="Flight time"
    placeholder="From the apogee"
    defaultUnit="min"
    min={1}
    max={1e8}
    value={arc.flightS}
    onchange={(flightS) => edit({ flightS })}
    onclear={() => edit({ flightS: undefined })}
  />
  {#if arc.landing}
    <button class="wide" onclick={() => edit({ landing: undefined })}>Clear the landing point</button>
  {:else if arc.flightS}
    <NumberField
      label="Azimuth"
      unit="°"
      min={-360}
      max={360}
      value={arc.azimuthDeg ?? 90}
      onchange={(azimuthDeg) => edit({ azimuthDeg })}
    />
  {/if}
</div>
