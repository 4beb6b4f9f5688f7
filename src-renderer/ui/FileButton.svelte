<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    onfiles: (files: File[]) => void;
    multiple?: boolean;
    look?: 'primary' | 'quiet';
    children: Snippet;
  }

  const { onfiles, multiple, look, children }: Props = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length > 0) onfiles(files);
  }
</script>

<button class={look} onclick={() => input.click()}>{@render children()}</button>
<input bind:this={input} type="file" hidden {multiple} {onchange} />
