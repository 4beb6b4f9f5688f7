<!-- Takes the files that are dropped on the window. -->
<script lang="ts">
  import { useImporter } from './importer.svelte';

  const importer = useImporter();

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) void importer.openFiles(files);
  }
</script>

<svelte:window {ondrop} ondragover={(event) => event.preventDefault()} />
