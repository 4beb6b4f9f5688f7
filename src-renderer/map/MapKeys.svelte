<!-- The hint for what a click does, and the legend. They stand under the map, where they can cover nothing. -->
<script lang="ts">
  import { useStage } from '../state/stage.svelte';
  import { RAMP, type Coloring } from './coloring';
  import { DASH_LABELS, DASHES, dashesIn } from './dashes';

  const { ramp }: { ramp?: Coloring } = $props();
  const stage = useStage();
  const changeKinds = $derived(stage.selected?.view.changes.map(({ kind }) => kind) ?? []);
  const dashes = $derived(dashesIn(stage.shown.map(({ view }) => view.series)));
</script>

{#if stage.pickingMaster}
  <p class="hint">Click where the master clock stands. Escape cancels.</p>
{:else if stage.editedPlan}
  <p class="hint">Click adds a point · drag moves · right-click deletes</p>
{/if}
{#if ramp}
  <p>
    {ramp.ends[0]}
    <i style:background="linear-gradient(to right, {RAMP.join()})"></i>
    {ramp.ends[1]}
  </p>
  {#if stage.related.length < stage.shown.length}<p>Other trips are grey</p>{/if}
{/if}
{#each dashes as dash (dash)}
  <p>
    <svg width="28" height="2" aria-hidden="true"><path d="M0 1h28" stroke-dasharray={DASHES[dash].join()} /></svg>
    {DASH_LABELS[dash]}
  </p>
{/each}
{#if changeKinds.includes('adjusted')}<p>○ changed</p>{/if}
{#if changeKinds.includes('dropped')}<p><b class:plain={ramp}>×</b> dropped</p>{/if}

<style>
  p {
    display: flex;
    align-items: center;
    gap: 5px;
    padding-block: 3px;
    font-size: 11px;
  }

  .hint,
  b.plain {
    color: var(--text);
  }

  i {
    width: 90px;
    height: 6px;
    border-radius: 3px;
  }

  path {
    stroke: currentColor;
    stroke-width: 2;
  }

  b {
    color: var(--bad);
  }
</style>
