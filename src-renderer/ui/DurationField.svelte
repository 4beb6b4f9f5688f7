<!-- Seconds, typed like "2h 30min" or "3d". A bare number is in `defaultUnit`. -->
<script lang="ts">
  import { formatDuration } from '../../shared/units/format';
  import { parseDuration } from '../../shared/units/quantities';
  import Field from './Field.svelte';
  import { withinLimits, type FieldProps, type Limits } from './field';

  const {
    min = 0,
    max,
    defaultUnit = 'h',
    ...field
  }: FieldProps<number> & Limits & { defaultUnit?: string } = $props();
  const parse = (text: string): number => withinLimits(parseDuration(text, defaultUnit), { min, max }, formatDuration);
</script>

<Field {...field} format={formatDuration} {parse} align="right" />
