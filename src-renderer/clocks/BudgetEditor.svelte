<!-- The laboratory's own lines of an uncertainty budget, and the k of the expanded uncertainty. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { OwnBudget } from '../../shared/project/clocks';
  import { MOST_COVERAGE, USUAL_COVERAGE } from '../../shared/project/measure-choices';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';

  const { budget = { lines: [] }, onchange }: { budget?: OwnBudget; onchange: (budget: OwnBudget) => void } = $props();
  const USUAL_NAMES = ['Cables', 'Trigger level', 'Counter'];
  const { lines } = $derived(budget);

  function add(): void {
    const name = USUAL_NAMES.find((usual) => !lines.some((line) => line.name === usual)) ?? `Line ${lines.length + 1}`;
    onchange({ ...budget, lines: [...lines, { name, sizeNs: 0 }] });
  }

  function edit(index: number, change: Partial<OwnBudget['lines'][number]>): void {
    onchange({ ...budget, lines: lines.with(index, { ...lines[index], ...change }) });
  }
</script>

<Section title="Your own budget">
  {#snippet actions()}<button class="quiet" onclick={add}>Add a line</button>{/snippet}
  {#each lines as { name, sizeNs, rectangular }, index (index)}
    <div class="line" role="group" aria-label="Budget line {index + 1}">
      <TextField bare label="Source" value={name} onchange={(name) => edit(index, { name })} />
      <NumberField
        bare
        label="Size"
        unit="ns"
        min={0}
        max={1e12}
        value={sizeNs}
        onchange={(sizeNs) => edit(index, { sizeNs })}
      />
      <select
        aria-label="The size is"
        title="A standard uncertainty, or the limit of a rectangular distribution"
        value={rectangular ? 'limit' : 'sigma'}
        onchange={({ currentTarget }) => edit(index, { rectangular: currentTarget.value === 'limit' || undefined })}
      >
        <option value="sigma">1σ</option>
        <option value="limit">limit</option>
      </select>
      <button
        class="icon"
        title="Remove"
        aria-label="Remove {name}"
        onclick={() => onchange({ ...budget, lines: lines.toSpliced(index, 1) })}
      >
        <X />
      </button>
    </div>
  {:else}
    <p class="muted small">What the readings cannot show: cables, trigger level, the counter.</p>
  {/each}
  <div class="fields">
    <NumberField
      label="Coverage factor k"
      min={1}
      max={MOST_COVERAGE}
      value={budget.coverageFactor ?? USUAL_COVERAGE}
      onchange={(coverageFactor) => onchange({ ...budget, coverageFactor })}
    />
  </div>
</Section>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 72px 66px auto;
    align-items: start;
    gap: 4px;
  }
</style>
