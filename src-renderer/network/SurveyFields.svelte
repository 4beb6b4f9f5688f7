<!-- What was surveyed between the master and a site. Left empty, the Earth model is used. -->
<script lang="ts">
  import type { Survey } from '../../shared/project/network';
  import type { FieldProps } from '../ui/field';
  import NumberField from '../ui/NumberField.svelte';

  const { value = {}, onchange }: { value?: Survey; onchange: (survey: Survey) => void } = $props();

  function tie(key: keyof Survey): Omit<FieldProps<number>, 'label'> {
    const set = (figure?: number): void => onchange({ ...value, [key]: figure });
    return { value: value[key], onchange: set, onclear: () => set() };
  }
</script>

<div class="fields">
  <NumberField
    label="W(master) − W(site)"
    unit="m²/s²"
    placeholder="Model"
    min={-1e8}
    max={1e8}
    {...tie('geopotentialM2S2')}
  />
  <NumberField
    label="Surveyed to (1σ)"
    unit="m²/s²"
    min={0}
    max={1e8}
    disabled={value.geopotentialM2S2 === undefined}
    {...tie('geopotentialSigmaM2S2')}
  />
  <NumberField label="Local g" unit="m/s²" placeholder="Model" min={5} max={11} {...tie('gravityMS2')} />
</div>
