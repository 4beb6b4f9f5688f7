<!-- One clock against another, with its uncertainty: two cells of `.fields`. -->
<script lang="ts">
  import type { Reading } from '../../shared/project/network';
  import NumberField from '../ui/NumberField.svelte';

  interface Props {
    label: string;
    /** What it means to leave it empty. */
    placeholder: string;
    value: Reading | undefined;
    onchange: (reading: Reading | undefined) => void;
  }

  const { label, placeholder, value, onchange }: Props = $props();
</script>

<div class="fields wide" role="group" aria-label="{label}, with its uncertainty">
  <NumberField
    {label}
    {placeholder}
    unit="ns"
    min={-1e15}
    max={1e15}
    digits={12}
    value={value?.offsetNs}
    onchange={(offsetNs) => onchange({ uncertaintyNs: 0, ...value, offsetNs })}
    onclear={() => onchange(undefined)}
  />
  <NumberField
    label="Read to (1σ)"
    unit="ns"
    min={0}
    max={1e15}
    digits={3}
    value={value?.uncertaintyNs}
    onchange={(uncertaintyNs) => onchange({ offsetNs: 0, ...value, uncertaintyNs })}
  />
</div>
