<script lang="ts">
  import { HIGHEST_M } from '../../shared/project/basics';
  import type { Elements } from '../../shared/project/orbit';
  import NumberField from '../ui/NumberField.svelte';

  const { elements, onchange }: { elements: Elements; onchange: (elements: Elements) => void } = $props();
  const ANGLE = { unit: '°', min: -360, max: 360 };
  const FIELDS = [
    { key: 'semiMajorAxisM', label: 'Semi-major axis', unit: 'km', scale: 1000, min: 1000, max: HIGHEST_M },
    { key: 'eccentricity', label: 'Eccentricity', min: 0, max: 0.999 },
    { key: 'inclinationDeg', label: 'Inclination', unit: '°', min: 0, max: 180 },
    { key: 'ascendingNodeDeg', label: 'Ascending node', ...ANGLE },
    { key: 'argumentOfPerigeeDeg', label: 'Argument of perigee', ...ANGLE },
    { key: 'meanAnomalyDeg', label: 'Mean anomaly at start', ...ANGLE },
  ] as const;
</script>

<div class="fields">
  {#each FIELDS as { key, ...field } (key)}
    <NumberField {...field} value={elements[key]} onchange={(value) => onchange({ ...elements, [key]: value })} />
  {/each}
</div>
