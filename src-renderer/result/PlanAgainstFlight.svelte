<!-- Joins a recorded trip to its plan, from either side, and shows where their gains part. -->
<script lang="ts">
  import type { Trip } from '../../shared/project/project';
  import type { Terms } from '../../shared/trip/prediction';
  import { decimalsFor, formatDuration, formatSigned } from '../../shared/units/format';
  import { TERM_LABELS } from '../../shared/wording/trip-labels';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { useImporter } from '../import/importer.svelte';
  import { useStage } from '../state/stage.svelte';
  import { DURATION_AXIS } from '../ui/chart/axes';
  import Chart from '../ui/chart/Chart.svelte';
  import FileButton from '../ui/FileButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import Bars from './Bars.svelte';

  const CALM_MS = 100;

  const { trip }: { trip: Trip } = $props();
  const session = useSession();
  const stage = useStage();
  const importer = useImporter();
  const plans = $derived(session.project.trips.filter(({ path }) => path.kind === 'plan'));
  const recorded = $derived(
    trip.path.kind === 'plan' ? session.project.trips.find(({ planId }) => planId === trip.id) : trip,
  );
  const planned = $derived(plans.find(({ id }) => id === recorded?.planId));
  const flown = $derived(session.resultOf(recorded)?.value?.prediction);
  const decimals = $derived(decimalsFor(flown?.uncertaintyNs ?? 1));
  // Both run against the flight's master, so that only the paths differ.
  const divergence = query(
    () =>
      recorded &&
      planned &&
      flown && {
        recorded: session.inputsOf(recorded),
        planned: { ...session.inputsOf(planned), master: flown.master },
      },
    api.divergence,
    CALM_MS,
  );

  function row(label: string, running: number[]): { label: string; value: number; text: string } {
    const value = running[running.length - 1];
    return { label, value, text: `${formatSigned(value, decimals)} ns` };
  }

  function attach(planId: string): void {
    stage.editTrip('Attach to plan', (old) => ({ ...old, planId: planId || undefined }));
    session.hiddenIds.delete(planId);
  }
</script>

{#if trip.path.kind === 'plan' ? !trip.published || recorded : trip.path.kind === 'recorded' && plans.length > 0}
  <Section title="Plan against recording">
    {#if trip === recorded}
      <label class="field">
        <span>This track was planned as</span>
        <select value={planned?.id ?? ''} onchange={({ currentTarget }) => attach(currentTarget.value)}>
          <option value="">no plan</option>
          {#each plans as { id, name } (id)}<option value={id}>{name}</option>{/each}
        </select>
      </label>
    {:else if !recorded}
      <FileButton multiple onfiles={(files) => importer.openFiles(files, { flightOf: trip.id })}>
        Attach the recorded track
      </FileButton>
    {/if}
    {#if divergence.error}<Notice kind="warn">{divergence.error}</Notice>{/if}
    {#if divergence.value}
      {@const { elapsedS, gainNs, terms, steepest } = divergence.value}
      <Chart
        title="Recorded minus planned, ns"
        heightPx={140}
        series={[{ label: '', x: elapsedS, y: gainNs, color: 'text' }]}
        x={DURATION_AXIS}
        markers={[{ y: 0 }, { span: [steepest.fromS, steepest.toS], color: 'warn' }]}
        cursor={stage.cursorS}
        onhover={(afterS) => (stage.hoverS = afterS)}
      />
      <Bars
        label="Recorded minus planned"
        color="muted"
        rows={[
          ...Object.entries(TERM_LABELS).map(([key, label]) => row(label, terms[key as keyof Terms])),
          row('In all', gainNs),
        ]}
      />
      <p class="muted small">
        They part most from {formatDuration(steepest.fromS)} to {formatDuration(steepest.toS)} after the start, by
        {formatSigned(steepest.gainNs, decimals)} ns. Main cause: {TERM_LABELS[steepest.term]}.
      </p>
    {/if}
  </Section>
{/if}
