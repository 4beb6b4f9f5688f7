<!-- The mode, altitude and speed of one leg, or of several. What they do not share shows as mixed. -->
<script lang="ts">
  import { defaultLeg } from '../../shared/plan/editing/defaults';
  import { isAirborne } from '../../shared/plan/editing/schedule';
  import { HIGHEST_M, LOWEST_M } from '../../shared/project/basics';
  import { MODES, SPEED_LIMITS_MS, type Leg, type Mode } from '../../shared/project/plan';
  import { formatQuantity, UNITS } from '../../shared/units/format';
  import { M_PER_FT, parseAltitude } from '../../shared/units/quantities';
  import { useSession } from '../state/session.svelte';
  import { plainNumber, withinLimits } from '../ui/field';
  import Field from '../ui/Field.svelte';
  import QuantityField from '../ui/QuantityField.svelte';

  type Altitude = Pick<Leg, 'altitudeM' | 'flightLevel'>;

  interface Props {
    legs: Leg[];
    /** The speed that follows from a leg's set duration. */
    derivedMS?: number;
    onchange: (label: string, change: (leg: Leg) => Partial<Leg>) => void;
  }

  const { legs, derivedMS, onchange }: Props = $props();
  const { preferences } = useSession();
  const unit = $derived(UNITS[preferences.units].height);
  const common = <T,>(values: T[]): T | undefined =>
    new Set(values.map((value) => JSON.stringify(value))).size === 1 ? values[0] : undefined;
  const airborne = $derived(legs.filter(({ mode }) => isAirborne(mode)));
  const altitude = $derived(common(airborne.map(({ altitudeM, flightLevel }) => ({ altitudeM, flightLevel }))));
  const speedMS = $derived(common(legs.map(({ pace }) => ('speedMS' in pace ? pace.speedMS : derivedMS))));

  function formatAltitude({ altitudeM, flightLevel }: Altitude): string {
    return flightLevel ? `FL${Math.round(altitudeM / M_PER_FT / 100)}` : plainNumber(altitudeM / unit.size, 5);
  }

  function readAltitude(text: string): Altitude {
    const typed = parseAltitude(text, unit.symbol);
    withinLimits(typed.altitudeM, { min: LOWEST_M, max: HIGHEST_M }, (limit) =>
      formatQuantity(limit, 'height', preferences.units),
    );
    return typed;
  }

  const travelBy = (mode: Mode): void =>
    onchange('Change mode', (leg) => (leg.mode === mode ? leg : { ...defaultLeg(mode), longWay: leg.longWay }));
</script>

<select
  aria-label="Travel by"
  value={common(legs.map(({ mode }) => mode)) ?? 'mixed'}
  onchange={({ currentTarget }) => travelBy(currentTarget.value as Mode)}
>
  <option value="mixed" hidden disabled>Mixed</option>
  {#each MODES as mode (mode)}<option value={mode}>{mode[0].toUpperCase() + mode.slice(1)}</option>{/each}
</select>
<div title="Altitude: a height above sea level, or a flight level such as FL350">
  {#if airborne.length > 0}
    <Field
      bare
      label="Altitude"
      align="right"
      placeholder="mixed"
      unit={!altitude || altitude.flightLevel ? undefined : unit.symbol}
      value={altitude}
      format={formatAltitude}
      parse={readAltitude}
      onchange={(typed) => onchange('Change altitude', (leg) => (isAirborne(leg.mode) ? typed : leg))}
    />
  {:else}
    <span class="muted ground">on the ground</span>
  {/if}
</div>
<div title="Ground speed" class:derived={derivedMS !== undefined}>
  <QuantityField
    bare
    label="Ground speed"
    dimension="speed"
    placeholder="mixed"
    digits={3}
    value={speedMS}
    {...SPEED_LIMITS_MS}
    onchange={(typedMS) => onchange('Change speed', () => ({ pace: { speedMS: typedMS } }))}
  />
</div>

<style>
  .ground {
    display: block;
    font-size: 11px;
    line-height: 26px;
    text-align: center;
    white-space: nowrap;
  }
</style>
