<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { addTerrain, removeTerrain } from '../state/ground.svelte';
  import { useSession } from '../state/session.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Section from '../ui/Section.svelte';

  const session = useSession();
</script>

{#if session.project.terrain?.length}
  <Section title="Elevation files">
    {#snippet actions()}
      <FileButton look="quiet" multiple onfiles={(files) => addTerrain(session, files)}>Add</FileButton>
    {/snippet}
    {#each session.project.terrain as file, index (index)}
      <div>
        <span class="ellipsis" title={file.name}>{file.name}</span>
        <button
          class="icon"
          title="Remove"
          aria-label="Remove {file.name}"
          onclick={() => removeTerrain(session, file)}
        >
          <X />
        </button>
      </div>
    {/each}
  </Section>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
