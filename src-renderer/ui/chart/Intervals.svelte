<!-- Values with error bars, a row each, in groups on one axis. -->
<script lang="ts" module>
  export type { Interval, IntervalGroup } from './intervals';
</script>

<script lang="ts">
  import Explained from '../Explained.svelte';
  import SavePicture from '../SavePicture.svelte';
  import { formatTick } from './axes';
  import { extentOf, intervalsPicture, type IntervalGroup as Group } from './intervals';

  const { groups, unit }: { groups: Group[]; unit: string } = $props();

  const axis = $derived.by(() => {
    const { from, span } = extentOf(groups);
    const power = 10 ** Math.floor(Math.log10(span / 3));
    const step = power * ([1, 2, 5].find((digit) => span / (digit * power) < 3.5) ?? 10);
    const first = Math.ceil(from / step);
    const ticks = Array.from({ length: Math.floor((from + span) / step) - first + 1 }, (_, i) => (first + i) * step);
    return { ticks, percent: (value: number): string => `${(100 * (value - from)) / span}%` };
  });
</script>

<div class="intervals">
  {#each groups as group, index (index)}
    <div class="title" style:color="var(--{group.color})">
      <b class="ellipsis">{group.title}</b>
      <span class="muted"><Explained text={group.remark ?? ''} /></span>
    </div>
    {#each group.rows as { label, mark, title, value, uncertainty = 0, text, open, ticks = [] }, row (row)}
      <span class="muted">
        {label}{#if mark}<small><Explained text={mark} /></small>{/if}
      </span>
      <svg style:color="var(--{group.color})" aria-hidden="true">
        {#each axis.ticks as tick (tick)}
          <line class="grid" class:zero={tick === 0} x1={axis.percent(tick)} x2={axis.percent(tick)} y1="0" y2="100%" />
        {/each}
        {#each ticks as tick, place (place)}
          <line x1={axis.percent(tick)} x2={axis.percent(tick)} y1="20%" y2="80%" />
        {/each}
        {#if ticks.length === 0}
          <line
            class="bar"
            x1={axis.percent(value - uncertainty)}
            x2={axis.percent(value + uncertainty)}
            y1="50%"
            y2="50%"
          />
          {#each uncertainty > 0 ? [value - uncertainty, value + uncertainty] : [] as end, side (side)}
            <line x1={axis.percent(end)} x2={axis.percent(end)} y1="28%" y2="72%" />
          {/each}
          <circle class:open cx={axis.percent(value)} cy="50%" r="2.6" />
        {/if}
      </svg>
      <span class="value" {title}>{text}</span>
    {/each}
  {/each}
  <span class="save"><SavePicture name="Error bars" picture={() => intervalsPicture(groups, unit)} /></span>
  <svg aria-hidden="true">
    {#each axis.ticks as tick (tick)}<text x={axis.percent(tick)} y="13">{formatTick(tick)}</text>{/each}
  </svg>
  <span class="value muted">{unit}</span>
</div>

<style>
  .intervals {
    display: grid;
    grid-template-columns: auto minmax(60px, 1fr) auto;
    align-items: center;
    column-gap: 8px;
    font-size: 12px;
  }

  .title {
    display: flex;
    grid-column: 1 / -1;
    justify-content: space-between;
    gap: 8px;
    white-space: nowrap;
  }

  .title:not(:first-child) {
    padding-top: 6px;
  }

  .save {
    display: flex;
    margin: -4px -5px;
  }

  @media (hover: hover) {
    .intervals:not(:hover, :focus-within) .save {
      opacity: 0;
    }
  }

  b {
    font-weight: 600;
  }

  small {
    display: block;
    font-size: 10px;
    line-height: 1;
  }

  .value {
    text-align: right;
    white-space: nowrap;
  }

  svg {
    width: 100%;
    height: 18px;
    overflow: visible;
  }

  line,
  circle {
    fill: currentColor;
    stroke: currentColor;
    stroke-width: 1.3;
  }

  .grid {
    stroke: var(--line);
    stroke-width: 1;
  }

  .zero {
    stroke: var(--line-strong);
  }

  .open {
    fill: var(--surface);
  }

  text {
    fill: var(--muted);
    font-size: 11px;
    text-anchor: middle;
  }
</style>
