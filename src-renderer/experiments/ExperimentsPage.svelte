<script lang="ts" module>
  import { type Replay, FIRST_EXPERIMENT } from '../../shared/api/experiment-calls';
  import { api } from '../state/api';
  import { Query } from '../state/query.svelte';

  // The gallery never changes, so it and the choice outlive a visit to another page.
  const gallery = new Query<object, Replay[]>(api.gallery);
  let chosen = $state(FIRST_EXPERIMENT);
</script>

<script lang="ts">
  import Empty from '../ui/Empty.svelte';
  import ExperimentDetail from './ExperimentDetail.svelte';
  import Overview from './Overview.svelte';

  gallery.ask({});
  const replay = $derived(gallery.value?.find(({ name }) => name === chosen));
</script>

{#if gallery.value && replay}
  <div class="page">
    <section aria-label="Overview"><Overview replays={gallery.value} bind:chosen /></section>
    {#key chosen}<aside aria-label="Experiment"><ExperimentDetail {replay} /></aside>{/key}
  </div>
{:else if gallery.error && !gallery.pending}
  <Empty title="The experiments were not replayed" text={gallery.error}>
    <button onclick={() => gallery.retry()}>Try again</button>
  </Empty>
{:else}
  <Empty title="Replaying the experiments…" text="Each runs through the same engine as your own trips." />
{/if}

<style>
  .page {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(380px, 33vw, 560px);
    height: 100%;
  }

  section,
  aside {
    position: relative;
    overflow-y: auto;
  }

  section {
    padding: 12px;
  }

  aside {
    border-left: 1px solid var(--line);
    background: var(--surface);
  }
</style>
