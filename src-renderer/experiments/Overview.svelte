<!-- Every published figure against ours, on one axis of standard deviations. A row chooses its experiment. -->
<script lang="ts">
  import type { Replay } from '../../shared/api/experiment-calls';
  import { PROVENANCE_LABELS } from '../../shared/project/published';
  import Explained from '../ui/Explained.svelte';
  import SavePicture from '../ui/SavePicture.svelte';
  import Term from '../ui/Term.svelte';
  import { departuresPicture, marksOf, REACH, TICKS } from './departures';

  let { replays, chosen = $bindable() }: { replays: Replay[]; chosen: string } = $props();

  const width = (sigmas: number): string => `${(50 * sigmas) / REACH}%`;
  const place = (sigmas: number): string => width(REACH + sigmas);
</script>

<div class="card">
  <header>
    <h2>Published figures against ours</h2>
    <p class="muted small">
      <svg aria-hidden="true"><circle class="predicted" cx="6" cy="6" r="4" /></svg> their prediction
      <svg aria-hidden="true"><circle class="predicted recalled" cx="6" cy="6" r="4" /></svg> if <Term
        of="recalled"
        text="model-recalled"
      />
      <svg aria-hidden="true"><circle cx="6" cy="6" r="4" /></svg> their measurement
    </p>
    <SavePicture name="Published figures" picture={() => departuresPicture(replays)} />
  </header>
  <table class="data">
    <thead>
      <tr>
        <th scope="col">Experiment</th>
        <th scope="col" class="number">Ours</th>
        <th scope="col" class="plot">
          <span class="visually-hidden">Published minus ours</span>
          <svg aria-hidden="true">
            {#each TICKS as { sigmas, text } (sigmas)}
              <text x={place(sigmas)} y="65%" text-anchor="middle">{text}</text>
            {/each}
          </svg>
        </th>
        <th scope="col">Measured</th>
      </tr>
    </thead>
    <tbody>
      {#each replays as { name, comparisons } (name)}
        {#each comparisons as comparison (comparison.label)}
          {@const { label, ours, measured, direction } = comparison}
          {@const marks = marksOf(comparison)}
          <tr class:chosen={name === chosen} onclick={() => (chosen = name)}>
            <th scope="row"><button class="quiet" aria-current={name === chosen}>{label}</button></th>
            <td class="number">{ours.text}</td>
            <td class="plot" style:color="var(--{direction})">
              <svg role="img" aria-label={marks.map(({ kind, text }) => `${kind} ${text}`).join(', ')}>
                {#each [2, 1] as band (band)}<rect x={place(-band)} width={width(2 * band)} height="100%" />{/each}
                <line x1="50%" x2="50%" y1="0" y2="100%" />
                {#each marks as { kind, sigmas, text, value, provenance }, lane (kind)}
                  {#if sigmas === null || Math.abs(sigmas) > REACH}
                    {@const above = value > ours.value}
                    <text x={above ? '100%' : 0} y="63%" text-anchor={above ? 'end' : 'start'}>
                      {text}
                    </text>
                  {:else}
                    <circle
                      class="{kind} {provenance}"
                      cx={place(sigmas)}
                      cy="{marks.length > 1 ? 34 + 32 * lane : 50}%"
                      r="4"
                    >
                      <title>{kind} {text}</title>
                    </circle>
                  {/if}
                {/each}
              </svg>
            </td>
            <td class="measured">
              {measured?.text ?? '–'}
              {#if measured && measured.provenance !== 'sourced'}
                <span class="tag">{PROVENANCE_LABELS[measured.provenance]}</span>
              {/if}
            </td>
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
  <p class="muted small">
    <Explained
      text="Gains and rates are portable minus master. A mark is the published figure minus ours, in σ of their joint uncertainty; a round figure is compared in per cent."
    />
    No flight log was at hand, so every trip is a reconstruction.
  </p>
</div>

<style>
  .card {
    display: grid;
    grid-template-rows: auto 1fr auto;
    gap: 8px;
    min-height: min(100%, 1020px);
    container-type: inline-size;
  }

  header,
  header p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 4px;
  }

  h2 {
    flex: 1;
    white-space: nowrap;
  }

  header svg {
    width: 12px;
    height: 12px;
    margin-left: 10px;
  }

  table.data :is(th, td) {
    padding-block: 0;
  }

  thead tr {
    height: 22px;
  }

  tbody tr {
    height: 30px;
    cursor: pointer;
  }

  tbody tr:hover {
    background: var(--raised);
  }

  tbody tr.chosen {
    background: var(--selected);
  }

  button,
  button:hover:enabled {
    padding-inline: 6px;
    background: none;
  }

  thead th:first-child {
    text-indent: 7px;
  }

  .plot {
    position: relative;
    width: 40%;
    min-width: 200px;
  }

  .plot svg {
    position: absolute;
    top: 0;
    left: 8px;
    width: calc(100% - 16px);
    height: 100%;
    overflow: visible;
  }

  .measured {
    min-width: 14.5em;
  }

  rect {
    fill: var(--muted);
    opacity: 0.09;
  }

  line {
    stroke: var(--line-strong);
  }

  circle {
    fill: currentColor;
    stroke: currentColor;
    stroke-width: 1.4;
  }

  circle.predicted {
    fill: var(--surface);
  }

  circle.predicted.recalled {
    stroke-dasharray: 2.2 2;
  }

  @container (width < 740px) {
    .number {
      display: none;
    }
  }

  text {
    fill: var(--muted);
    font-size: 11px;
  }
</style>
