<!-- The geometric delay of Eqs. (14) to (18), and the clocks' offset from observed delays. -->
<script lang="ts">
  import type { Cure } from '../../shared/notes';
  import type { Eop, VlbiSetup } from '../../shared/project/vlbi';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { takeDrops } from '../state/take-drops.svelte';
  import Empty from '../ui/Empty.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TextField from '../ui/TextField.svelte';
  import CatalogueField from './CatalogueField.svelte';
  import DelayResult from './DelayResult.svelte';
  import ObservedSettings from './ObservedSettings.svelte';
  import SolutionResult from './SolutionResult.svelte';
  import ToNetwork from './ToNetwork.svelte';

  const FIRST: VlbiSetup = { station1: 'Goldstone', station2: 'Madrid', source: '3C 345', utc: '2020-03-10T09:00:00Z' };
  const NO_EOP: Eop = { dut1S: 0, xpArcsec: 0, ypArcsec: 0 };
  const EOP_FIELDS = [
    { key: 'dut1S', label: 'UT1 − UTC', unit: 's' },
    { key: 'xpArcsec', label: 'Pole x', unit: '″' },
    { key: 'ypArcsec', label: 'Pole y', unit: '″' },
  ] as const;
  const SIMULATED = { offsetNs: 250, nsPerDay: 5, noiseNs: 0.1 };

  const session = useSession();
  const setup = $derived(session.project.vlbi ?? FIRST);
  const { station1, station2, source, utc, eop, observed } = $derived(setup);
  let view = $state<'delay' | 'clocks'>(session.project.vlbi?.observed ? 'clocks' : 'delay');
  const catalogue = query(() => ({}), api.vlbiCatalogue);
  const delay = query(() => view === 'delay' && { station1, station2, eop, source, utc }, api.vlbiDelay);
  const solution = query(() => view === 'clocks' && observed && { station1, station2, eop, observed }, api.vlbiSolve);
  const error = $derived(delay.error ?? solution.error);

  function edit(label: string, change: Partial<VlbiSetup>): void {
    session.history.edit(label, (project) => ({ ...project, vlbi: { ...setup, ...change } }));
  }

  /** The notes of a solution that have cures are those of its table's reader. */
  function cureTable({ setting, value }: Cure): void {
    if (!observed) return;
    edit('Change how delays are read', { observed: { ...observed, table: { ...observed.table, [setting]: value } } });
  }

  async function open(name: string, bytes: Blob): Promise<void> {
    edit('Open delays', { observed: { file: await api.addFile({ name, bytes }) } });
  }

  /** A file that is dropped on this page is a table of delays, not a track. */
  function openDropped([file]: File[]): void {
    view = 'clocks';
    void session.attempt(() => open(file.name, file));
  }

  takeDrops(() => openDropped);

  async function simulate(): Promise<void> {
    const table = await api.vlbiSimulate({ station1, station2, eop, utc, clock: SIMULATED });
    await open(`Simulated ${SIMULATED.offsetNs} ns and ${SIMULATED.nsPerDay} ns a day.csv`, new Blob([table]));
  }
</script>

<Page>
  {#snippet side()}
    <Section title="VLBI">
      <Segmented
        label="View"
        options={{ delay: 'One delay', clocks: 'Clocks from delays' }}
        value={view}
        onchange={(next) => (view = next)}
      />
    </Section>
    <Section title="Baseline">
      {#snippet actions()}
        <button class="quiet" onclick={() => edit('Swap stations', { station1: station2, station2: station1 })}>
          Swap
        </button>
      {/snippet}
      <div class="fields">
        {#each ['station1', 'station2'] as const as key, index (key)}
          <CatalogueField
            label="Station {index + 1}"
            form="X,Y,Z in metres"
            names={catalogue.value?.stations}
            value={setup[key]}
            onchange={(text) => edit('Set a station', { [key]: text })}
          />
        {/each}
      </div>
    </Section>
    <Section title="Earth orientation">
      {#snippet actions()}
        {#if eop}<button class="quiet" onclick={() => edit('Clear Earth orientation', { eop: undefined })}>
            Clear
          </button>{/if}
      {/snippet}
      <div class="fields three">
        {#each EOP_FIELDS as { key, label, unit } (key)}
          <NumberField
            {label}
            {unit}
            min={-1}
            max={1}
            value={eop?.[key]}
            onchange={(value) => edit('Set Earth orientation', { eop: { ...NO_EOP, ...eop, [key]: value } })}
          />
        {/each}
      </div>
    </Section>
    {#if view === 'delay'}
      <Section title="Scan">
        <CatalogueField
          label="Source"
          form="RA,DEC in degrees"
          names={catalogue.value?.sources}
          value={source}
          onchange={(text) => edit('Set the source', { source: text })}
        />
        <TextField
          label="Arrival at station 1"
          unit="UTC"
          value={utc}
          onchange={(text) => edit('Set the time', { utc: text })}
        />
      </Section>
    {:else if observed}
      <ObservedSettings {observed} onchange={(label, next) => edit(label, { observed: next })} />
      {#if solution.value}<ToNetwork solution={solution.value} />{/if}
    {/if}
  {/snippet}

  {#if error}<Notice kind="bad">{error}</Notice>{/if}
  {#if delay.value}
    <DelayResult delay={delay.value} curves={delay.value.curves} />
  {:else if solution.value}
    <SolutionResult solution={solution.value} oncure={cureTable} />
  {:else if view === 'clocks' && !observed}
    <Empty
      title="Synchronize two clocks by a quasar"
      text="Open a table with the columns time, source, delay (ns) and, if you have it, sigma (ns). What each delay has beyond the geometric one is clock 2 minus clock 1."
    >
      <FileButton look="primary" onfiles={([file]) => session.attempt(() => open(file.name, file))}>
        Open delays…
      </FileButton>
      <button onclick={() => session.attempt(simulate)}>Try simulated delays</button>
    </Empty>
  {/if}
</Page>

<style>
  .three {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
</style>
