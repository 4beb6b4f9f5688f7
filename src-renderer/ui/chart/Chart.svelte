<!-- Lines and points with error bars on linear or logarithmic axes. It fills its parent's height unless given one. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { palette } from '../../theme/colors';
  import SavePicture from '../SavePicture.svelte';
  import { axisOptions, rangesOf, scaleOptions } from './axes';
  import { chartPicture } from './chart-picture';
  import { paint } from './paint';
  import type { Axis, ChartData, ChartSeries, Marker } from './types';

  interface Props {
    title: string;
    series: ChartSeries[];
    x?: Axis;
    y?: Axis;
    markers?: Marker[];
    heightPx?: number;
    /** Lists the series that have a label. The default is to do so when there are several. */
    legend?: boolean;
    /** Shown beside the title. */
    readout?: Snippet;
    /** The x of a cursor line that the parent controls. */
    cursor?: number;
    onhover?: (x: number | undefined) => void;
    /** If given, a range can be dragged out. */
    onselect?: (from: number, to: number) => void;
  }

  const {
    title,
    series,
    x = {},
    y = {},
    markers = [],
    heightPx,
    legend,
    readout,
    cursor,
    onhover,
    onselect,
  }: Props = $props();
  const data: ChartData = $derived({ series, x, y, markers });
  const labelled = $derived(series.filter(({ label }) => label));
  /** What uPlot cannot change once it is made. */
  const frame = $derived(JSON.stringify([x.log, y.log, x.label, y.label, x.steps, y.steps, !!onselect]));
  let width = $state(0);
  let height = $state(0);
  let plot = $state.raw<uPlot>();
  let area = $state.raw({ left: 0, top: 0, width: 0, height: 0, from: 0, to: 0 });

  function create(target: HTMLElement): () => void {
    void frame;
    const color = palette();
    const made = untrack(() => {
      const options: uPlot.Options = {
        width,
        height,
        padding: [6, 14, 0, 0],
        legend: { show: false },
        cursor: {
          x: !onhover && !!onselect,
          y: false,
          points: { show: false },
          drag: { x: !!onselect, setScale: false },
        },
        series: [{}, { paths: () => null, points: { show: false } }],
        scales: { x: scaleOptions(x), y: scaleOptions(y) },
        axes: [axisOptions(() => x, false, color), axisOptions(() => y, true, color)],
        hooks: { draw: [(u) => draw(u)], setSelect: [select] },
      };
      // prettier-ignore
      return new uPlot(options, [[1, 2], [1, 2]], target);
    });
    function draw(u: uPlot): void {
      if (u.scales.x.min === null || u.scales.y.min === null) return;
      // Zero on a logarithmic axis lies far off the plot, not at infinity, which a canvas would ignore.
      const pixels = (scale: 'x' | 'y') => (value: number) =>
        u.valToPos(u.scales[scale].distr === 3 ? Math.max(value, 1e-300) : value, scale, true);
      paint({ context: u.ctx, box: u.bbox, zoom: devicePixelRatio, color, x: pixels('x'), y: pixels('y') }, data);
      const [left, top, boxWidth, boxHeight] = Object.values(u.bbox).map((pixels) => pixels / devicePixelRatio);
      area = { left, top, width: boxWidth, height: boxHeight, from: u.scales.x.min ?? 0, to: u.scales.x.max ?? 0 };
    }
    made.over.addEventListener('pointermove', ({ offsetX }) => onhover?.(made.posToVal(offsetX, 'x')));
    made.over.addEventListener('pointerleave', () => onhover?.(undefined));
    void document.fonts.ready.then(() => plot === made && made.redraw(false, true));
    plot = made;
    return () => made.destroy();
  }

  function select(u: uPlot): void {
    const { left, width: selected } = u.select;
    if (selected > 3) onselect?.(u.posToVal(left, 'x'), u.posToVal(left + selected, 'x'));
    u.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  }

  $effect(() => {
    const ranges = rangesOf(data);
    const [current, size] = [plot, { width, height }];
    if (!current || width === 0 || height === 0) return;
    untrack(() =>
      current.batch(() => {
        if (current.width !== size.width || current.height !== size.height) current.setSize(size);
        current.setScale('x', { min: ranges.x[0], max: ranges.x[1] });
        current.setScale('y', { min: ranges.y[0], max: ranges.y[1] });
      }),
    );
  });
</script>

<figure style:height={heightPx ? `${heightPx}px` : '100%'}>
  <figcaption>
    <span class="title ellipsis">{title}</span>
    {@render readout?.()}
    {#if legend ?? labelled.length > 1}
      {#each labelled as one, index (index)}
        <span class="key muted"><i class={one.style} style:color="var(--{one.color})"></i>{one.label}</span>
      {/each}
    {/if}
    <SavePicture name={title} picture={() => chartPicture(title, data)} />
  </figcaption>
  <div class="plot" role="img" aria-label="Chart: {title}" bind:clientWidth={width} bind:clientHeight={height}>
    <div class="canvas" {@attach create}></div>
    {#if plot && cursor !== undefined && cursor >= area.from && cursor <= area.to}
      <div
        class="cursor"
        style:translate="{area.left + plot.valToPos(cursor, 'x')}px {area.top}px"
        style:height="{area.height}px"
      ></div>
    {/if}
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }

  figcaption {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    position: relative;
    gap: 0 12px;
    min-height: 24px;
    padding-right: 30px;
    font-size: 12px;
  }

  .title {
    flex: 1 1 auto;
    font-weight: 600;
  }

  .key {
    display: inline-flex;
    align-items: center;
    gap: 5px;
  }

  i {
    width: 14px;
    border-top: 2px solid;
  }

  i.dashed {
    border-top-style: dashed;
  }

  i.points {
    width: 0;
    border: 3px solid;
    border-radius: 50%;
  }

  figcaption > :global(button) {
    position: absolute;
    top: 0;
    right: 0;
    min-height: 24px;
  }

  .plot {
    position: relative;
    flex: 1;
    min-height: 0;
  }

  .canvas {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }

  .canvas :global(.u-select) {
    background: color-mix(in srgb, var(--accent) 18%, transparent);
  }

  .cursor {
    position: absolute;
    border-left: 1px solid var(--text);
    pointer-events: none;
  }
</style>
