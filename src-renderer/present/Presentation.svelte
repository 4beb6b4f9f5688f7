<!-- The shown trips for a projector. It fills the window, and all its sizes follow from the window's. -->
<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { formatDuration } from '../../shared/units/format';
  import { shortcutKey } from '../state/keyboard';
  import { useSession } from '../state/session.svelte';
  import type { ShownTrip } from '../state/stage.svelte';
  import { palette } from '../theme/colors';
  import Drawing from '../ui/Drawing.svelte';
  import Explained from '../ui/Explained.svelte';
  import { modal } from '../ui/modal';
  import SavePicture from '../ui/SavePicture.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { NIGHT } from './earth';
  import { drawGlobe } from './globe';
  import { globePicture } from './globe-picture';
  import { captionOf, readingsOf, smallPrintOf } from './lesson';
  import { Player } from './player.svelte';
  import Readings from './Readings.svelte';
  import { sceneOf } from './scene';

  const SLIDER_STEPS = 1000;
  const KEY_STEPS = 100;

  const { shown, onclose }: { shown: ShownTrip[]; onclose: () => void } = $props();
  const { preferences } = useSession();
  const scene = untrack(() => sceneOf(shown));
  const player = new Player(scene);
  const caption = $derived(captionOf(scene, player.frame));
  const fromSpace = $derived(player.frame === 'space');
  let dialog: HTMLDialogElement;

  $effect(() => player.run());

  const KEYS: Record<string, () => void> = {
    ' ': () => player.toggle(),
    f: () => (player.frame = fromSpace ? 'ground' : 'space'),
    ArrowLeft: () => player.seek(player.elapsedS - scene.spanS / KEY_STEPS),
    ArrowRight: () => player.seek(player.elapsedS + scene.spanS / KEY_STEPS),
    Home: () => player.seek(0),
    End: () => player.seek(scene.spanS),
  };

  /** Space plays whichever control was used last, and Enter presses that control. No key reaches the page behind. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F1') event.stopPropagation();
    const action = KEYS[event.key] ?? KEYS[shortcutKey(event)];
    if (
      !action ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.target as Element).closest('[popover], .term')
    )
      return;
    event.preventDefault();
    action();
  }
</script>

<dialog bind:this={dialog} {@attach modal} {onclose} {onkeydown} data-theme="dark" aria-label="Presentation">
  <div class="stage" style:background={NIGHT} tabindex="-1" autofocus>
    <div class="globe">
      <Drawing
        label="The globe, seen from {fromSpace ? 'space' : 'the ground'}, with each clock and an arrow for its speed"
        draw={(pen, size, color) => drawGlobe(pen, size, color, scene, player.shot)}
      />
      <p class="elapsed">{formatDuration(player.elapsedS)}</p>
      <p class="scale muted">
        {#each smallPrintOf(scene) as text (text)}<span><Explained {text} /></span>{/each}
      </p>
    </div>
    <section aria-label="Readings">
      <header aria-live="polite">
        <h2>{caption.headline.replace(', ', ',\n')}</h2>
        <p><Explained text={caption.reason} /></p>
      </header>
      <div>
        <p class="columns muted">
          <span>Arrows: speed {fromSpace ? 'through space' : 'over the ground'}</span>
          <span>Gain on the master</span>
        </p>
        <Readings readings={readingsOf(scene, player.shot, preferences.units)} />
      </div>
    </section>
    <footer>
      <button class="play" title="Play or pause (Space)" onclick={() => player.toggle()}>
        {#if player.playing}<Pause /> Pause{:else}<Play /> Play{/if}
      </button>
      <input
        type="range"
        aria-label="Time since the start"
        aria-valuetext={player.playing ? 'playing' : formatDuration(player.elapsedS)}
        max={SLIDER_STEPS}
        value={Math.round((SLIDER_STEPS * player.elapsedS) / scene.spanS)}
        oninput={({ currentTarget }) => player.seek((currentTarget.valueAsNumber / SLIDER_STEPS) * scene.spanS)}
      />
      <Segmented
        label="Pace"
        options={{ slow: 'Slow', normal: 'Normal', fast: 'Fast' }}
        value={player.pace}
        onchange={(pace) => (player.pace = pace)}
      />
      <button
        class="quiet"
        role="switch"
        aria-checked={!fromSpace}
        title="Change between the frame that does not turn and the one that does (F)"
        onclick={KEYS.f}
      >
        <i></i> Turn with the Earth
      </button>
      <SavePicture name="Globe" picture={() => globePicture(player, preferences.units, palette(dialog))} />
      <button class="icon" aria-label="End the presentation" title="End (Escape)" onclick={onclose}><X /></button>
    </footer>
  </div>
</dialog>

<style>
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    overflow: hidden;
    border: 0;
    color: var(--text);
    white-space: normal;
  }

  .stage {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) 32.5em;
    height: 100%;
    outline: none;
    font-size: min(1.25vw, 2.222vh);
  }

  .globe {
    position: relative;
  }

  .globe p {
    position: absolute;
    left: 1.4rem;
  }

  .elapsed {
    top: 0.8em;
    font-size: 1.4em;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
  }

  .scale {
    bottom: 0.2em;
    display: grid;
    max-width: 12em;
    font-size: 0.8em;
  }

  section {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 1.1em;
    padding: 1em 2em 0 0.6em;
  }

  header {
    min-height: 10em;
  }

  h2 {
    margin-bottom: 0.35em;
    font-size: 2.1em;
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.12;
    white-space: pre-line;
  }

  header p {
    font-size: 1.1em;
  }

  .columns {
    display: flex;
    justify-content: space-between;
    padding-bottom: 0.4em;
    font-size: 0.95em;
  }

  footer {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 10px;
    padding: 8px 1.4rem 10px;
    font-size: 13px;
  }

  .play {
    width: 80px;
  }

  input {
    flex: 1;
  }

  i {
    width: 30px;
    height: 16px;
    border-radius: 8px;
    background: radial-gradient(circle at 8px, var(--text) 5.5px, var(--line-strong) 6.5px);
  }

  [aria-checked='true'] i {
    background: radial-gradient(circle at 22px, var(--on-accent) 5.5px, var(--accent) 6.5px);
  }
</style>
