<!-- A height or a speed, held in SI units and shown in the user's. Any unit may be typed. -->
<script lang="ts">
  import { formatQuantity, UNITS } from '../../shared/units/format';
  import { parseHeight, parseSpeed } from '../../shared/units/quantities';
  import { useSession } from '../state/session.svelte';
  import Field from './Field.svelte';
  import { plainNumber, withinLimits, type FieldProps, type Limits } from './field';

  interface Props extends FieldProps<number>, Limits {
    dimension: 'height' | 'speed';
    digits?: number;
  }

  const { dimension, min, max, digits = 6, ...field }: Props = $props();
  const { preferences } = useSession();
  const unit = $derived(UNITS[preferences.units][dimension]);

  function parse(text: string): number {
    const value = (dimension === 'height' ? parseHeight : parseSpeed)(text, unit.symbol);
    return withinLimits(value, { min, max }, (limit) => formatQuantity(limit, dimension, preferences.units));
  }
</script>

<Field {...field} unit={unit.symbol} format={(value) => plainNumber(value / unit.size, digits)} {parse} align="right" />
