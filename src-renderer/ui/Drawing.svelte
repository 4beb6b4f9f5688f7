<!-- A canvas that fills its parent. It is drawn again when its size, the theme, or any state that `draw` reads changes. -->
<script lang="ts">
  import { palette, type Palette } from '../theme/colors';
  import type { Pen, Size } from './pen';

  const { label, draw }: { label: string; draw: (pen: Pen, size: Size, color: Palette) => void } = $props();
  let widthPx = $state(0);
  let heightPx = $state(0);
  let fontsLoaded = $state(false);
  let canvas: HTMLCanvasElement;
  const color = $derived.by(() => palette(canvas));

  void document.fonts.ready.then(() => (fontsLoaded = true));

  $effect(() => {
    void fontsLoaded;
    const context = canvas.getContext('2d');
    if (!context || widthPx === 0 || heightPx === 0) return;
    const [width, height] = [widthPx, heightPx].map((px) => Math.round(px * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    draw(context, { widthPx, heightPx }, color);
  });
</script>

<div role="img" aria-label={label} bind:clientWidth={widthPx} bind:clientHeight={heightPx}>
  <canvas bind:this={canvas}></canvas>
</div>

<style>
  div {
    position: relative;
    height: 100%;
  }

  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
