<!-- The time slider, which plays the shown trips abreast. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import type { Snippet } from 'svelte';
  import { formatUtcMinute } from '../../shared/time/utc';
  import { formatDuration } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import { useStage } from '../state/stage.svelte';

  const PLAY_MS = 24_000;
  const SLIDER_STEPS = 1000;

  const { children }: { children: Snippet } = $props();
  const session = useSession();
  const stage = useStage();
  let playing = $state(false);
  const nowS = $derived(Math.min(stage.cursorS ?? Infinity, stage.spanS));
  const utc = $derived.by(() => {
    const view = stage.selected?.view;
    if (!view?.prediction.startUtc) return '';
    if (nowS > view.prediction.durationS) return `ended ${formatUtcMinute(view.startS + view.prediction.durationS)}`;
    return `${formatUtcMinute(view.startS + nowS)} UTC`;
  });

  $effect(() => {
    if (!playing) return;
    let lastMs = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const stepS = ((performance.now() - lastMs) / PLAY_MS) * stage.spanS;
      lastMs = performance.now();
      stage.sliderS = Math.min(stage.spanS, (stage.sliderS ?? Infinity) + stepS);
      if (stage.sliderS < stage.spanS) frame = requestAnimationFrame(advance);
      else playing = false;
    });
    return () => cancelAnimationFrame(frame);
  });

  function toggle(): void {
    if (!playing && (stage.sliderS ?? Infinity) >= stage.spanS) stage.sliderS = 0;
    playing = !playing;
  }

  /** Space plays, unless a control has the focus and wants it. */
  function onkeydown(event: KeyboardEvent): void {
    const free = event.target instanceof Element && event.target.matches('body, .leaflet-container, .timeline input');
    if (event.key !== ' ' || event.defaultPrevented || !free || session.page !== 'trips') return;
    event.preventDefault();
    toggle();
  }
</script>

<svelte:window {onkeydown} />

<div class="timeline">
  <button id="play" title="Play or pause (Space)" onclick={toggle} disabled={stage.spanS === 0}>
    {#if playing}<Pause /> Pause{:else}<Play /> Play{/if}
  </button>
  <input
    type="range"
    aria-label="Time since the start"
    aria-valuetext={formatDuration(nowS)}
    max={SLIDER_STEPS}
    value={SLIDER_STEPS * Math.min(1, (stage.sliderS ?? Infinity) / stage.spanS)}
    oninput={({ currentTarget }) => (stage.sliderS = (currentTarget.valueAsNumber / SLIDER_STEPS) * stage.spanS)}
  />
  <span class="elapsed">{formatDuration(nowS)}</span>
  <span class="utc muted">{utc}</span>
  {#if stage.zoom}
    <button
      class="icon"
      title="Show the whole trip"
      aria-label="Show the whole trip"
      onclick={() => (stage.zoom = undefined)}
    >
      <ZoomOut />
    </button>
  {/if}
  {@render children()}
</div>

<style>
  .timeline {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 5px 10px;
    border-block: 1px solid var(--line);
    font-size: 12px;
    white-space: nowrap;
  }

  #play {
    flex: none;
    width: 74px;
  }

  input {
    flex: 1;
    min-width: 90px;
  }

  .elapsed {
    min-width: 72px;
    font-weight: 600;
    text-align: right;
  }

  .utc {
    min-width: 148px;
  }

  /* In a narrow window the slider keeps its room. */
  @container (width < 620px) {
    .utc {
      display: none;
    }
  }
</style>
