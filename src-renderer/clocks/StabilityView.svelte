<script lang="ts">
  import type { Stability, Statistic } from '../../shared/clocks/stability/stability';
  import type { ClockLog } from '../../shared/project/clock-logs';
  import type { NoiseModel } from '../../shared/project/clocks';
  import { flagNotes, noiseRows, stabilityCells, STATISTIC_LABELS } from '../../shared/wording/clock-cells';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { takeDrops } from '../state/take-drops.svelte';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries } from '../ui/chart/types';
  import type { Color } from '../theme/colors';
  import Empty from '../ui/Empty.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import { logsOf } from './logs-of';
  import { addClock } from './campaign';
  import Cells from '../ui/Cells.svelte';
  import Facts from '../ui/Facts.svelte';
  import LogSection from './LogSection.svelte';
  import Notes from '../ui/Notes.svelte';
  import { clocksView } from './views.svelte';

  const COLORS: Partial<Record<Statistic, Color>> = { oadev: 'accent', adev: 'text', mdev: 'good', hdev: 'warn' };
  const session = useSession();
  const log = $derived(session.project.stabilityLog);
  const tripLog = $derived(session.trip?.comparisons?.logs.at(0));
  let clean = $state(false);
  let shown = $state<Statistic[]>(['oadev', 'mdev']);
  const stability = query(() => log && { log, clean }, api.stability);

  function setLog(stabilityLog: ClockLog | undefined): void {
    session.history.edit('Change stability log', (project) => ({ ...project, stabilityLog }));
  }

  const open = (files: File[]): Promise<void> =>
    session.attempt(async () => setLog((await logsOf(files.slice(0, 1)))[0]));
  takeDrops(() => open);

  function seriesOf({ points }: Stability, name: Statistic): ChartSeries[] {
    const known = points.filter((point) => point[name]);
    const line = {
      x: known.map(({ tauS }) => tauS),
      y: known.map((point) => point[name]),
      color: COLORS[name] ?? 'accent',
    };
    const [low, high] = [0, 1].map((end) => known.map(({ intervals }) => intervals[name]?.[end] ?? 0));
    return [
      { ...line, label: '', faint: true },
      { ...line, label: STATISTIC_LABELS[name], style: 'points', low, high },
    ];
  }

  function modelOf({ points, noise }: Stability): ChartSeries[] {
    const [x, y] = [points.map(({ tauS }) => tauS), points.map(({ modelAdev }) => modelAdev)];
    return noise ? [{ label: 'Fitted model (ADEV)', x, y, color: 'muted', style: 'dashed' }] : [];
  }

  function adopt(noise: NoiseModel, { name, points }: Stability): void {
    const source = `Fitted to ${name}, which shows its noise up to τ = ${points.at(-1)?.tauS} s.`;
    const clock = addClock(session, { name: 'My clock', noise, source }, session.trip);
    session.say(`"${clock.name}" is now among the clocks.`);
    if (session.trip) clocksView.open = 'plan';
  }
</script>

<Page>
  {#snippet side()}
    <Section title="Clock log">
      {#snippet actions()}<FileButton look="quiet" onfiles={open}>Open…</FileButton>{/snippet}
      {#if log}
        {#key log.file.id}<LogSection {log} onchange={setLog} onremove={() => setLog(undefined)} />{/key}
      {:else}
        <p class="muted">Phase or frequency, with or without gaps.</p>
      {/if}
    </Section>
    <Section title="Show">
      <div class="fields">
        {#each Object.keys(COLORS) as Statistic[] as name (name)}
          <label class="check"><input type="checkbox" value={name} bind:group={shown} />{STATISTIC_LABELS[name]}</label>
        {/each}
        <label class="check wide"><input type="checkbox" bind:checked={clean} />Without outliers and phase steps</label>
      </div>
    </Section>
    {#if stability.value?.noise}
      {@const [result, noise] = [stability.value, stability.value.noise]}
      <Section title="Fitted noise model">
        <Facts label="Fitted noise model" rows={noiseRows(noise)} />
        <div><button class="primary" onclick={() => adopt(noise, result)}>Use as my clock</button></div>
      </Section>
    {/if}
  {/snippet}

  {#if !log}
    <Empty
      title="How steady is your clock?"
      text="Open or drop a log of its phase or frequency to see its Allan deviation, and to plan with its own noise."
    >
      <FileButton look="primary" onfiles={open}>Open a clock log…</FileButton>
      {#if tripLog}<button onclick={() => setLog(tripLog)}>Use the trip's log</button>{/if}
    </Empty>
  {:else if stability.value}
    {@const result = stability.value}
    {@const x = { log: true, label: 'Averaging time τ (s)' }}
    <div class="card stack">
      <Chart
        title="Frequency stability, with 68 % intervals"
        heightPx={400}
        legend
        series={[...modelOf(result), ...shown.flatMap((name) => seriesOf(result, name))]}
        {x}
        y={{ log: true }}
      />
      <Notes notes={[...flagNotes(result.flags), ...result.notes]} />
    </div>
    <div class="card">
      <Chart title="Time deviation, TDEV (s)" heightPx={220} series={seriesOf(result, 'tdev')} {x} y={{ log: true }} />
    </div>
    <div class="card"><Cells label="Deviations" {...stabilityCells(result.points)} /></div>
  {:else if stability.error}
    <Notice kind="bad">{stability.error}</Notice>
    <div><button onclick={() => stability.retry()}>Try again</button></div>
  {/if}
</Page>
