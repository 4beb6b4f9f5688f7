<!-- The files of the log that is taken from another, each with the column to read. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { InputError, messageOf } from '../../shared/errors';
  import type { LogFile } from '../../shared/project/clock-logs';
  import FileButton from '../ui/FileButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { logsOf } from './logs-of';

  const { files, onchange }: { files: LogFile[]; onchange: (files: LogFile[]) => void } = $props();
  let refusal = $state<string>();

  async function add(chosen: File[]): Promise<void> {
    refusal = undefined;
    try {
      const added = await logsOf(chosen);
      onchange([...files, ...added.map(({ file }) => ({ file, options: files.at(0)?.options ?? {} }))]);
    } catch (error) {
      refusal = error instanceof InputError ? error.problem : messageOf(error);
    }
  }

  const setColumn = (column?: string): void =>
    onchange(files.map((each) => ({ ...each, options: { ...each.options, column } })));
</script>

{#each files as { file }, index (index)}
  <div class="file">
    <span class="ellipsis" title={file.name}>minus <b>{file.name}</b></span>
    <button
      class="icon"
      title="Do not subtract"
      aria-label="Do not subtract {file.name}"
      onclick={() => onchange(files.toSpliced(index, 1))}
    >
      <X />
    </button>
  </div>
{/each}
{#if files.length > 0}
  <div class="fields">
    <TextField
      label="Its column or clock"
      placeholder="As above"
      value={files[0].options.column}
      onchange={setColumn}
      onclear={() => setColumn()}
    />
  </div>
{/if}
{#if refusal}<Notice kind="bad">{refusal}</Notice>{/if}
<FileButton multiple onfiles={add}>{files.length > 0 ? 'Add a file of that log…' : 'Subtract another log…'}</FileButton>

<style>
  .file {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
