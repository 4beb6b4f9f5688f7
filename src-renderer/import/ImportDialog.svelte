<!-- Shows how files are read before they become trips, and takes the answers that they need. -->
<script lang="ts">
  import { messageOf } from '../../shared/errors';
  import { api } from '../state/api';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import AsClockLog from './AsClockLog.svelte';
  import type { Batch } from './batch.svelte';
  import ColumnMap from './ColumnMap.svelte';
  import FileList from './FileList.svelte';
  import type { Incoming } from './incoming.svelte';
  import Reading from './Reading.svelte';
  import ReadSettings from './ReadSettings.svelte';
  import TrackChoices from './TrackChoices.svelte';

  const { batch, onclose }: { batch: Batch; onclose: () => void } = $props();
  // svelte-ignore state_referenced_locally
  let picked = $state.raw<Incoming | undefined>(batch.files.find(({ isPlain }) => !isPlain));
  let failure = $state<string>();
  let committing = $state(false);
  let closed = false;

  const shown = $derived(picked && batch.files.includes(picked) ? picked : batch.files[0]);
  const busy = $derived(committing || batch.files.some(({ pending }) => pending));
  const reviewing = $derived(batch.destination.replacing !== undefined);
  const trackless = $derived.by(() => {
    const stuck = shown.outcome?.kind === 'question' || shown.outcome?.kind === 'refused';
    return batch.files.length === 1 && !reviewing && stuck && !shown.isPlaced;
  });
  const title = $derived(
    reviewing
      ? `How ${shown.file.name} is read`
      : `Open ${batch.files.length > 1 ? `${batch.files.length} files` : shown.file.name}`,
  );
  const problem = $derived.by(() => {
    const { outcome } = shown;
    if (outcome?.kind === 'question') return outcome.problem;
    return outcome?.kind === 'refused' ? outcome.message : batch.misfitOf(shown);
  });

  async function attempt(action: Promise<void>): Promise<void> {
    failure = undefined;
    await action.catch((error: unknown) => (failure = messageOf(error)));
  }

  async function commit(): Promise<void> {
    committing = true;
    await attempt(batch.commit(() => !closed));
    committing = false;
    if (!failure && !closed) onclose();
  }

  /** The keyboard starts at the open question, or else at the button that accepts. */
  function focusFirst(button: HTMLElement): void {
    const first = button.closest('dialog')?.querySelector<HTMLElement>('.asked :is(select, input), [type=radio]');
    requestAnimationFrame(() => (first ?? button).focus());
  }

  function cancel(): void {
    closed = true;
    if (busy) void attempt(api.cancel({}).then(() => undefined));
    onclose();
  }
</script>

<Dialog {title} onclose={cancel} widthPx={shown.inspection?.table || batch.files.length > 1 ? 760 : 560}>
  {#if batch.files.length > 1}
    <FileList {batch} {shown} onpick={(file) => (picked = file)} />
  {/if}
  {#key shown}
    <div aria-live="polite">
      {#if problem}
        <Notice kind={shown.asked ? 'warn' : 'bad'}>{problem}</Notice>
      {:else if shown.guessedBecause}
        <Notice kind="warn">{shown.guessedBecause} Check what each column is taken for.</Notice>
      {:else if shown.lacksHeights}
        <Notice kind="warn">{shown.file.name} has no altitudes. Give one height for the whole track.</Notice>
      {/if}
    </div>
    {#if shown.inspection && shown.inspection.choices.length > 1}
      <TrackChoices
        choices={shown.inspection.choices}
        value={shown.options.track}
        onchange={(track) => attempt(shown.read({ track }))}
      />
    {/if}
    {#if shown.inspection?.table}
      <ColumnMap table={shown.inspection.table} onassign={(column, role) => attempt(shown.assign(column, role))} />
    {/if}
    {#if shown.outcome?.kind !== 'refused' || Object.keys(shown.options).length > 0}
      <ReadSettings {batch} file={shown} onchange={(change) => attempt(shown.read(change))} />
    {/if}
    {#if shown.inspection}<Reading
        inspection={shown.inspection}
        oncure={({ setting, value }) => attempt(shown.read({ [setting]: value }))}
      />{/if}
  {/key}
  {#if batch.logs.length > 0}
    <p class="small muted">Clock logs, which go with the trip: {batch.logs.map(({ name }) => name).join(', ')}</p>
  {/if}
  {#snippet actions()}
    {#if failure}<div class="failure"><Notice kind="bad">{failure}</Notice></div>{/if}
    {#if batch.tracks.length > 1 && !batch.hasTarget}
      <Segmented
        label="Open as"
        options={{ legs: 'Legs of one trip', trips: 'Separate trips' }}
        value={batch.joined ? 'legs' : 'trips'}
        onchange={(value) => ([batch.joined, failure] = [value === 'legs', undefined])}
      />
    {/if}
    {#if trackless}<AsClockLog file={shown.file} ondone={onclose} />{/if}
    <span class="status">
      {#if busy}<progress aria-label="Reading"></progress>{/if}
    </span>
    <button onclick={cancel}>Cancel</button>
    <button
      class="primary"
      {@attach focusFirst}
      disabled={busy || !batch.files.every((file) => batch.isReady(file))}
      onclick={commit}
    >
      {reviewing ? 'Apply' : 'Open'}
    </button>
  {/snippet}
</Dialog>

<style>
  .failure {
    flex-basis: 100%;
  }

  .status {
    display: flex;
    flex: 1;
  }

  progress {
    accent-color: var(--accent);
  }

  [aria-live]:not(:has(*)) {
    position: absolute;
  }
</style>
