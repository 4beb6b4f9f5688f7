<!-- One trip's waterfall, over the reason for each step. -->
<script lang="ts">
  import { notesAt } from '../../shared/notes';
  import type { Prediction, Terms } from '../../shared/trip/prediction';
  import type { TripView } from '../../shared/trip/view';
  import { decimalsFor, formatSigned, formatUncertain } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import Drawing from '../ui/Drawing.svelte';
  import Explained from '../ui/Explained.svelte';
  import Notes from '../ui/Notes.svelte';
  import Term from '../ui/Term.svelte';
  import { agreementOf, reasonsOf } from './reasons';
  import { drawWaterfall, type Waterfall } from './waterfall';

  const TERMS = [
    ['gravityNs', 'gravity', 'Gravity'],
    ['speedNs', 'speed', 'Speed'],
    ['sagnacNs', 'sagnac', 'Sagnac'],
  ] as const;

  const { fall, view, range }: { fall: Waterfall; view: TripView; range: readonly [number, number] } = $props();
  const { preferences } = useSession();
  const { name, color, real, whatIf, measured } = $derived(fall);
  const reasons = $derived(reasonsOf(view, preferences.units));
  const term = ({ terms, uncertaintyNs }: Prediction, key: keyof Terms): string =>
    formatSigned(terms[key], decimalsFor(uncertaintyNs));
</script>

<section class="card" aria-label={name} style:--ink="var(--{color})">
  <header>
    <h2 class="ellipsis" title={name}>{name}</h2>
    <output aria-label="Real gain" aria-live="off">{formatUncertain(real.gainNs, real.uncertaintyNs)}</output>
    {#if whatIf}
      <p class="imagined">
        What if
        <output aria-label="What-if gain" aria-live="off">
          {formatUncertain(whatIf.gainNs, whatIf.uncertaintyNs)}
        </output>
      </p>
    {/if}
  </header>
  <div class="plot">
    <Drawing
      label="Waterfall of {name}"
      draw={(pen, size, palette) => drawWaterfall(pen, size, palette, fall, range)}
    />
  </div>
  <div class="stack">
    <table class="data small" aria-label="Reasons, in ns">
      <tbody>
        {#each TERMS as [key, of, text] (key)}
          <tr>
            <th scope="row"><Term {of} {text} /></th>
            <td class="number">
              {term(real, key)}
              {#if whatIf && term(whatIf, key) !== term(real, key)}<span class="other">
                  <span class="visually-hidden">what if</span>
                  {term(whatIf, key)}
                </span>{/if}
            </td>
            <td class="reason muted">{reasons[key]}</td>
          </tr>
        {/each}
        {#if measured}
          <tr>
            <th scope="row">Measured</th>
            <td class="number" title={measured.title}>{measured.text}</td>
            <td class="reason muted">
              <Explained
                text="{agreementOf(measured, real)}{measured.mark ? ` The figure is ${measured.mark}.` : ''}"
              />
            </td>
          </tr>
        {/if}
      </tbody>
    </table>
    <Notes notes={notesAt('warning', real.notes)} />
  </div>
</section>

<style>
  section {
    display: grid;
    grid-row: span 3;
    grid-template: subgrid / minmax(0, 1fr);
    row-gap: 6px;
  }

  h2 {
    color: var(--ink);
  }

  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    column-gap: 4px;
  }

  output {
    grid-column: 1;
    font-size: 20px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    letter-spacing: -0.02em;
  }

  .imagined {
    display: grid;
    grid-area: 1 / 2 / 3;
    padding: 2px 7px;
    border: 1.5px dashed;
    border-radius: var(--radius);
    color: var(--ink);
    font-size: 12px;
  }

  .imagined output {
    font-size: 14px;
  }

  .plot {
    min-height: 190px;
  }

  table.data :is(th, td) {
    vertical-align: top;
  }

  .number {
    font-weight: 600;
  }

  .other {
    position: relative;
    display: block;
    color: var(--ink);
  }

  .reason {
    width: 100%;
    font-variant-numeric: normal;
  }
</style>
