<!-- Each clock's reading, over an arrow for its speed. A line through the arrows marks the master's. -->
<script lang="ts">
  import Explained from '../ui/Explained.svelte';
  import type { Reading } from './lesson';

  const { readings }: { readings: Reading[] } = $props();
</script>

<ul class:crowded={readings.length > 3} style:--master={readings[0].speedShare}>
  {#each readings as { name, color, role, status, gain, speed, speedShare, parked }, index (index)}
    <li style:color="var(--{color})" style:--share={speedShare}>
      <div class="who">
        <b class="ellipsis">{name}</b>
        {#if role}<span class="role ellipsis">{role}</span>{/if}
        <span class="status muted ellipsis">
          {#if index > 0}<Explained text={status} />{:else}{status}{/if}
        </span>
      </div>
      <output aria-label="Reading of {name}" aria-live="off">{gain}<small> ns</small></output>
      <div class="arrow"><i class:parked></i></div>
      <output class="speed" aria-label="Speed of {name}" aria-live="off">{speed}</output>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 7.2em;
    align-items: center;
    row-gap: 0.45em;
    padding-block: 0.85em 1em;
    border-top: 1px solid var(--line);
    contain: layout;
  }

  .crowded li {
    padding-block: 0.45em 0.55em;
    font-size: 0.84em;
  }

  .who {
    display: grid;
    line-height: 1.3;
  }

  b {
    font-size: 1.3em;
    font-weight: 650;
  }

  .status {
    font-size: 0.95em;
  }

  output {
    grid-column: span 2;
    font-size: 3.6em;
    font-variant-numeric: tabular-nums;
    font-weight: 650;
    letter-spacing: -0.03em;
    line-height: 1;
    text-align: right;
    white-space: nowrap;
  }

  small {
    margin-left: 0.25em;
    font-size: 0.36em;
    font-weight: 500;
    letter-spacing: 0;
  }

  .speed {
    grid-column: auto;
    color: var(--text);
    font-size: 1.05em;
    font-weight: 500;
    letter-spacing: 0;
  }

  .arrow {
    position: relative;
    grid-column: span 2;
    height: 1.2em;
  }

  i {
    display: block;
    width: calc(100% * var(--share));
    height: 100%;
    background: currentColor;
    clip-path: polygon(
      0 28%,
      calc(100% - 1.1em) 28%,
      calc(100% - 1.1em) 0,
      100% 50%,
      calc(100% - 1.1em) 100%,
      calc(100% - 1.1em) 72%,
      0 72%
    );
  }

  .parked {
    opacity: 0.4;
  }

  .arrow::after {
    position: absolute;
    inset: -0.25em auto -0.25em calc(100% * var(--master));
    border-left: 2px solid var(--text);
    content: '';
  }
</style>
