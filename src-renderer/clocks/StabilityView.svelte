<script lang="ts">
  import type { StabilityView } from '../../shared/api/clock-calls';
  import { messageOf } from '../../shared/errors';
  import type { ClockLog } from '../../shared/project/clock-logs';
  import type { NoiseModel } from '../../shared/project/clocks';
  import { formatDuration } from '../../shared/units/format';
  import { flagNotes, noiseRows, stabilityCells, STATISTIC_LABELS } from '../../shared/wording/clock-cells';
  import { WHY_MODELS_DIFFER } from '../../shared/wording/noise-models';
  import { stabilityCsv } from '../../shared/wording/stability-csv';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { takeDrops } from '../state/take-drops.svelte';
  import Cells from '../ui/Cells.svelte';
  import { DURATION_AXIS } from '../ui/chart/axes';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries } from '../ui/chart/types';
  import { download } from '../ui/download';
  import Empty from '../ui/Empty.svelte';
  import Facts from '../ui/Facts.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Notes from '../ui/Notes.svelte';
  import Notice from '../ui/Notice.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import { addClock } from './campaign';
  import { logsOf } from './logs-of';
  import LogSection from './LogSection.svelte';
  import { editStabilityLogs, stabilityLogsOf } from './stability-logs';
  import {
    deviationSeries,
    logColor,
    modelSeries,
    STATISTIC_COLORS,
    timeSeries,
    type Plotted,
  } from './stability-series';
  import { clocksView } from './views.svelte';

  const TAU_AXIS = { log: true, label: 'Averaging time τ (s)' };
  const PLOTTED = Object.keys(STATISTIC_COLORS) as Plotted[];

  const session = useSession();
  const logs = $derived(stabilityLogsOf(session.project));
  const tripLog = $derived(session.trip?.comparisons?.logs.at(0));
  let clean = $state(false);
  /** The statistics that are plotted of a lone log, and the one by which several are compared. */
  let shown = $state<Plotted[]>(['oadev', 'mdev']);
  let compared = $state<Plotted>('oadev');
  let chosenIndex = $state(0);

  /** For each log, its stability or why there is none. */
  const outcomes = query(
    () => logs.length > 0 && logs.map((log) => ({ log, clean })),
    (requests: { log: ClockLog; clean: boolean }[]) =>
      Promise.all(requests.map((request) => api.stability(request).catch(messageOf))),
  );
  const results = $derived(outcomes.value?.filter((outcome) => typeof outcome !== 'string') ?? []);
  const problems = $derived(outcomes.value?.filter((outcome) => typeof outcome === 'string') ?? []);
  const several = $derived(results.length > 1);
  const chosen = $derived(results.at(chosenIndex) ?? results.at(0));
  const ofEach = (series: (result: StabilityView, index: number) => ChartSeries | ChartSeries[]): ChartSeries[] =>
    results.flatMap(series);

  const open = (files: File[]): Promise<void> =>
    session.attempt(async () => {
      const added = await logsOf(files);
      editStabilityLogs(session, (old) => [...old, ...added]);
    });
  takeDrops(() => open);

  function adopt(noise: NoiseModel, { name, points }: StabilityView): void {
    const source = `Fitted to ${name}, which shows its noise up to τ = ${points.at(-1)?.tauS} s.`;
    const clock = addClock(session, { name: 'My clock', noise, source }, session.trip);
    session.say(`"${clock.name}" is now among the clocks.`);
    if (session.trip) clocksView.open = 'plan';
  }

  const saveCsv = (): void => download('Deviations.csv', new Blob([stabilityCsv(results)], { type: 'text/csv' }));
</script>

<Page>
  {#snippet side()}
    <Section title={logs.length > 1 ? 'Clock logs' : 'Clock log'}>
      {#snippet actions()}
        <FileButton multiple look="quiet" onfiles={open}>{logs.length > 0 ? 'Overlay another…' : 'Open…'}</FileButton>
      {/snippet}
      {#each logs as log, index (`${index} ${log.file.id}`)}
        <LogSection
          {log}
          onchange={(changed) => editStabilityLogs(session, (old) => old.with(index, changed))}
          onremove={() => editStabilityLogs(session, (old) => old.toSpliced(index, 1))}
          onanother={(another) => editStabilityLogs(session, (old) => [...old, another])}
        />
      {:else}
        <p class="muted">Phase or frequency, with or without gaps.</p>
      {/each}
    </Section>
    <Section title="Show">
      <div class="fields">
        {#each PLOTTED as name (name)}
          <label class="check">
            {#if several}
              <input type="radio" name="compared" value={name} bind:group={compared} />
            {:else}
              <input type="checkbox" value={name} bind:group={shown} />
            {/if}
            {STATISTIC_LABELS[name]}
          </label>
        {/each}
        <label class="check wide"><input type="checkbox" bind:checked={clean} />Without outliers and phase steps</label>
        {#if several}
          <label class="field wide">
            <span>Model, notes and table of</span>
            <select bind:value={chosenIndex}>
              {#each results as { name }, index (index)}<option value={index}>{name}</option>{/each}
            </select>
          </label>
        {/if}
      </div>
    </Section>
    {#if chosen?.noise}
      {@const noise = chosen.noise}
      <Section title="Fitted noise model">
        <Facts label="Fitted noise model" rows={noiseRows(noise)} />
        <p class="muted small">{WHY_MODELS_DIFFER.stability}</p>
        <div><button class="primary" onclick={() => adopt(noise, chosen)}>Use as my clock</button></div>
      </Section>
    {/if}
  {/snippet}

  {#if logs.length === 0}
    <Empty
      title="How steady is your clock?"
      text="Open or drop a log of its phase or frequency to see its Allan deviation, and to plan with its own noise."
    >
      <FileButton multiple look="primary" onfiles={open}>Open a clock log…</FileButton>
      {#if tripLog}<button onclick={() => editStabilityLogs(session, () => [tripLog])}>Use the trip's log</button>{/if}
    </Empty>
  {/if}
  {#each problems as problem, index (index)}
    <Notice kind={chosen ? 'warn' : 'bad'}>
      {chosen ? 'Left out:' : ''}
      {problem}
      <button class="quiet" onclick={() => outcomes.retry()}>Try again</button>
    </Notice>
  {/each}
  {#if chosen}
    <div class="card stack">
      <Chart
        title="{several ? STATISTIC_LABELS[compared] : `Frequency stability of ${chosen.name}`}, with 68 % intervals"
        heightPx={360}
        legend
        series={[
          ...modelSeries(chosen),
          ...ofEach((result, index) =>
            several
              ? deviationSeries(result, compared, result.name, logColor(index))
              : shown.flatMap((name) => deviationSeries(result, name, STATISTIC_LABELS[name], STATISTIC_COLORS[name])),
          ),
        ]}
        x={TAU_AXIS}
        y={{ log: true }}
      />
      <Notes notes={[...flagNotes(chosen.flags), ...chosen.notes]} />
    </div>
    <div class="card fields">
      <Chart
        title="Phase less its mean rate, ns"
        heightPx={200}
        legend={false}
        series={ofEach((result, index) => timeSeries(result, 'phaseNs', logColor(index)))}
        x={DURATION_AXIS}
      />
      <Chart
        title="Fractional frequency{several ? '' : `, over ${formatDuration(chosen.curves.meanOverS)}`}"
        heightPx={200}
        legend={false}
        series={ofEach((result, index) => timeSeries(result, 'frequency', logColor(index)))}
        x={DURATION_AXIS}
      />
    </div>
    <div class="card">
      <Chart
        title="Time deviation, TDEV (s)"
        heightPx={220}
        legend={false}
        series={ofEach((result, index) => deviationSeries(result, 'tdev', result.name, logColor(index)))}
        x={TAU_AXIS}
        y={{ log: true }}
      />
    </div>
    <div class="card stack">
      <Cells label="Deviations" {...stabilityCells(chosen.points)} />
      <div><button onclick={saveCsv}>Save the deviations as CSV</button></div>
    </div>
  {/if}
</Page>
