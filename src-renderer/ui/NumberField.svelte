<script lang="ts">
  import { InputError } from '../../shared/errors';
  import { parseNumber } from '../../shared/units/quantities';
  import Field from './Field.svelte';
  import { plainNumber, withinLimits, type FieldProps, type Limits } from './field';

  interface Props extends FieldProps<number>, Limits {
    /** How much of `value` one shown unit is: 0.01 shows a fraction in per cent. */
    scale?: number;
    digits?: number;
    integer?: boolean;
  }

  const { min, max, scale = 1, digits = 10, integer = false, ...field }: Props = $props();
  const format = (value: number): string => plainNumber(value / scale, digits);

  function parse(text: string): number {
    const value = parseNumber(text) * scale;
    if (integer && !Number.isInteger(value)) throw new InputError('It must be a whole number.');
    return withinLimits(value, { min, max }, format);
  }
</script>

<Field {...field} {format} {parse} align="right" />
