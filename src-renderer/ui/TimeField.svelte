<!-- A time, held as ISO 8601 in UTC. -->
<script lang="ts">
  import { formatUtc, parseUtc } from '../../shared/time/utc';
  import Field from './Field.svelte';
  import type { FieldProps } from './field';

  const field: FieldProps<string> = $props();
  const format = (utc: string): string => utc.replace('T', ' ').replace(/(?<=\d\d:\d\d):00Z$|Z$/, '');
</script>

<Field unit="UTC" {...field} {format} parse={(text) => formatUtc(parseUtc(text), 6)} />
