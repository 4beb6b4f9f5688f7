<script lang="ts">
  import { InputError } from '../../shared/errors';
  import { changeLeg, halveLeg } from '../../shared/plan/editing/edits';
  import type { ScheduledLeg } from '../../shared/plan/editing/schedule';
  import { LONGEST_S, type Leg } from '../../shared/project/plan';
  import { formatUtc, formatUtcMinute, parseUtc } from '../../shared/time/utc';
  import { formatDuration, formatQuantity } from '../../shared/units/format';
  import { useSession } from '../state/session.svelte';
  import { useStage } from '../state/stage.svelte';
  import { withinLimits } from '../ui/field';
  import TimeField from '../ui/TimeField.svelte';
  import LegFields from './LegFields.svelte';

  const { scheduled, index }: { scheduled: ScheduledLeg; index: number } = $props();
  const { preferences } = useSession();
  const stage = useStage();
  const { leg, course, fromS, toS } = $derived(scheduled);
  const change = (label: string, fields: Partial<Leg>): void =>
    stage.editPlan(label, (plan) => changeLeg(plan, index, fields));

  function arriveAt(utc: string): void {
    const durationS = parseUtc(utc) - fromS;
    if (durationS < 1) throw new InputError(`This leg leaves at ${formatUtc(fromS, 0)}, so it must arrive later.`);
    change('Change arrival', { pace: { durationS: withinLimits(durationS, { max: LONGEST_S }, formatDuration) } });
  }
</script>

<div class="leg" role="group" aria-label="Leg {index + 1}">
  <LegFields
    legs={[leg]}
    derivedMS={'durationS' in leg.pace ? course.lengthM / (toS - fromS) : undefined}
    onchange={(label, fieldsOf) => change(label, fieldsOf(leg))}
  />
  <div title="Arrival, UTC" class:derived={'speedMS' in leg.pace}>
    <TimeField bare label="Arrival" unit="" value={formatUtcMinute(toS)} onchange={arriveAt} />
  </div>
  <p class="muted">
    <span>{formatQuantity(course.lengthM, 'distance', preferences.units)} in {formatDuration(toS - fromS)}</span>
    <button
      class="quiet"
      title="Insert a waypoint at the middle of this leg"
      onclick={() => stage.editPlan('Insert waypoint', (plan) => halveLeg(plan, index))}
    >
      Split
    </button>
    <label class="check">
      <input
        type="checkbox"
        checked={leg.longWay}
        onchange={({ currentTarget }) => change('Change way round', { longWay: currentTarget.checked })}
      />
      Long way round
    </label>
  </p>
</div>

<style>
  .leg {
    display: grid;
    grid-template-columns: var(--leg-columns);
    gap: 3px 4px;
    padding: 6px 0 5px 7px;
    border-left: 2px solid var(--line-strong);
    font-size: 12px;
  }

  p {
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: 8px;
    font-size: 11px;
  }

  p button {
    min-height: 24px;
    margin: -4px 0 -4px auto;
    font-weight: 400;
  }

  /* Of speed and arrival, the one that follows from the other. */
  .leg :global(.derived input:not(:focus)) {
    border-style: dashed;
    color: var(--muted);
  }
</style>
