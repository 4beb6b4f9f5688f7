<!-- An option that is taken from the file unless the user settles it. -->
<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    options: readonly (T | { value: T; label: string })[];
    value: T | undefined;
    onchange: (value: T | undefined) => void;
  }

  const { label, options, value, onchange }: Props = $props();
  const id = $props.id();
  const entries = $derived(options.map((one) => (typeof one === 'string' ? { value: one, label: one } : one)));
</script>

<div class="field">
  <span><label for={id}>{label}</label></span>
  <select {id} value={value ?? ''} onchange={({ currentTarget }) => onchange((currentTarget.value as T) || undefined)}>
    <option value="">From the file</option>
    {#each entries as entry (entry.value)}<option value={entry.value}>{entry.label}</option>{/each}
  </select>
</div>
