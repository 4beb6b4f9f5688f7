<script lang="ts">
  import { InputError } from '../../shared/errors';
  import { defaultLeg } from '../../shared/plan/editing/defaults';
  import { changeLeg, halveLeg } from '../../shared/plan/editing/edits';
  import { isAirborne, type ScheduledLeg } from '../../shared/plan/editing/schedule';
  import { HIGHEST_M, LOWEST_M } from '../../shared/project/basics';
  import { LONGEST_S, MODES, SPEED_LIMITS_MS, type Leg, type Mode } from '../../shared/project/plan';
  import { formatUtc, formatUtcMinute, parseUtc } from '../../shared/time/utc';
  import { formatDuration, formatQuantity, UNITS } from '../../shared/units/format';
  import { M_PER_FT, parseAltitude } from '../../shared/units/quantities';
  import { useSession } from '../state/session.svelte';
  import { useStage } from '../state/stage.svelte';
  import { plainNumber, withinLimits } from '../ui/field';
  import Field from '../ui/Field.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import TimeField from '../ui/TimeField.svelte';

  type Altitude = Pick<Leg, 'altitudeM' | 'flightLevel'>;

  const { scheduled, index }: { scheduled: ScheduledLeg; index: number } = $props();
  const { preferences } = useSession();
  const stage = useStage();
  const { leg, course, fromS, toS } = $derived(scheduled);
  const unit = $derived(UNITS[preferences.units].height);
  const change = (label: string, fields: Partial<Leg>): void =>
    stage.editPlan(label, (plan) => changeLeg(plan, index, fields));

  function formatAltitude({ altitudeM, flightLevel }: Altitude): string {
    return flightLevel ? `FL${Math.round(altitudeM / M_PER_FT / 100)}` : plainNumber(altitudeM / unit.size, 5);
  }

  function readAltitude(text: string): Altitude {
    const altitude = parseAltitude(text, unit.symbol);
    withinLimits(altitude.altitudeM, { min: LOWEST_M, max: HIGHEST_M }, (limit) =>
      formatQuantity(limit, 'height', preferences.units),
    );
    return altitude;
  }

  function arriveAt(utc: string): void {
    const durationS = parseUtc(utc) - fromS;
    if (durationS < 1) throw new InputError(`This leg leaves at ${formatUtc(fromS, 0)}, so it must arrive later.`);
    change('Change arrival', { pace: { durationS: withinLimits(durationS, { max: LONGEST_S }, formatDuration) } });
  }
</script>

<div class="leg" role="group" aria-label="Leg {index + 1}">
  <select
    aria-label="Travel by"
    value={leg.mode}
    onchange={({ currentTarget }) =>
      change('Change mode', { ...defaultLeg(currentTarget.value as Mode), longWay: leg.longWay })}
  >
    {#each MODES as mode (mode)}<option value={mode}>{mode[0].toUpperCase() + mode.slice(1)}</option>{/each}
  </select>
  <div title="Altitude: a height above sea level, or a flight level such as FL350">
    {#if isAirborne(leg.mode)}
      <Field
        bare
        label="Altitude"
        align="right"
        unit={leg.flightLevel ? undefined : unit.symbol}
        value={leg as Altitude}
        format={formatAltitude}
        parse={readAltitude}
        onchange={(altitude) => change('Change altitude', altitude)}
      />
    {/if}
  </div>
  <div title="Ground speed" class:derived={'durationS' in leg.pace}>
    <QuantityField
      bare
      label="Ground speed"
      dimension="speed"
      digits={3}
      value={'speedMS' in leg.pace ? leg.pace.speedMS : course.lengthM / (toS - fromS)}
      {...SPEED_LIMITS_MS}
      onchange={(speedMS) => change('Change speed', { pace: { speedMS } })}
    />
  </div>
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
    grid-template-columns: 66px minmax(0, 1fr) minmax(0, 1fr) 136px;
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
  .derived :global(input:not(:focus)) {
    border-style: dashed;
    color: var(--muted);
  }
</style>
