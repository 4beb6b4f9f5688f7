<!-- The files of a recorded trip, and the part of them that counts. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Settings from '@lucide/svelte/icons/sliders-horizontal';
  import X from '@lucide/svelte/icons/x';
  import type { Trip } from '../../shared/project/project';
  import type { Recorded } from '../../shared/project/recorded';
  import { useImporter } from '../import/importer.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Section from '../ui/Section.svelte';
  import TimeField from '../ui/TimeField.svelte';
  import { useStage } from '../state/stage.svelte';

  const { trip, path }: { trip: Trip; path: Recorded } = $props();
  const stage = useStage();
  const importer = useImporter();
  const CROPS = [
    { key: 'cropFromUtc', label: 'Crop from', placeholder: 'the first fix' },
    { key: 'cropToUtc', label: 'Crop to', placeholder: 'the last fix' },
  ] as const;
</script>

<Section title="Files">
  {#snippet actions()}
    <FileButton multiple look="quiet" onfiles={(files) => importer.openFiles(files, { asLegsOf: trip.id })}>
      <Plus /> Add leg
    </FileButton>
  {/snippet}
  {#each path.legs as { file }, index (index)}
    <div class="file">
      <span class="ellipsis" title={file.name}>{file.name}</span>
      <button
        class="icon"
        title="Change how it is read"
        aria-label="Change how {file.name} is read"
        onclick={() => importer.reviewLeg(trip.id, index)}
      >
        <Settings />
      </button>
      {#if path.legs.length > 1}
        <button
          class="icon"
          title="Remove this leg"
          aria-label="Remove {file.name}"
          onclick={() => stage.editRecorded('Remove leg', { legs: path.legs.toSpliced(index, 1) })}
        >
          <X />
        </button>
      {/if}
    </div>
  {/each}
  {#each CROPS as { key, label, placeholder } (key)}
    <TimeField
      {label}
      {placeholder}
      value={path[key]}
      onchange={(utc) => stage.editRecorded('Crop', { [key]: utc })}
      onclear={() => stage.editRecorded('Crop', { [key]: undefined })}
    />
  {/each}
</Section>

<style>
  .file {
    display: flex;
    align-items: center;
    font-size: 12px;
  }

  span {
    flex: 1;
  }
</style>
