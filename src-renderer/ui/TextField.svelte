<script lang="ts">
  import { InputError } from '../../shared/errors';
  import Field from './Field.svelte';
  import type { FieldProps } from './field';

  const field: FieldProps<string> = $props();

  function parse(text: string): string {
    if (text.trim() === '') throw new InputError('It cannot be empty.');
    if (text.length > 200) throw new InputError('The most is 200 characters.');
    return text.trim();
  }
</script>

<Field {...field} format={(text) => text} {parse} />
