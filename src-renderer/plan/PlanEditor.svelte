<script lang="ts">
  import { DEFAULT_LAYOVER_S, stopAt } from '../../shared/plan/editing/defaults';
  import { appendWaypoint, changeAllLegs, closeLoop, isClosed, reversePlan } from '../../shared/plan/editing/edits';
  import { scheduleOf } from '../../shared/plan/editing/schedule';
  import type { Plan, Waypoint } from '../../shared/project/plan';
  import { api } from '../state/api';
  import { drag } from '../state/drag.svelte';
  import { useSession } from '../state/session.svelte';
  import { useStage } from '../state/stage.svelte';
  import { mirrorTrip } from '../state/trip-edits';
  import PlaceField from '../ui/PlaceField.svelte';
  import Section from '../ui/Section.svelte';
  import TimeField from '../ui/TimeField.svelte';
  import HighPlacesButton from './HighPlacesButton.svelte';
  import LegFields from './LegFields.svelte';
  import LegRow from './LegRow.svelte';
  import WaypointRow from './WaypointRow.svelte';

  const { edited }: { edited: Plan } = $props();
  const session = useSession();
  const stage = useStage();
  let resting: Plan | undefined;
  /** The table waits for the end of a drag: laying it out at every move would hold up the gain. */
  const plan = $derived.by(() => {
    if (!drag.active || !resting) resting = edited;
    return resting;
  });
  const schedule = $derived(scheduleOf(plan));

  function append(waypoints: Waypoint[]): void {
    stage.editPlan('Add waypoint', (old) => {
      // A typed route may begin by naming the place where the plan ends.
      const added =
        waypoints.length > 1 && waypoints[0].name === old.waypoints.at(-1)?.name ? waypoints.slice(1) : waypoints;
      return added.reduce(appendWaypoint, old);
    });
    void stage.fitWhenReady();
  }

  async function appendRoute(text: string): Promise<void> {
    append(await api.resolveRoute({ text, layoverS: DEFAULT_LAYOVER_S, terrain: session.project.terrain }));
  }

  const takeFocus = (box: HTMLElement): void => box.querySelector('input')?.focus();

  function mirror(): void {
    if (session.trip) mirrorTrip(session, session.trip);
    stage.setEditing(true);
  }
</script>

<Section title="Route">
  {#snippet actions()}
    <HighPlacesButton plan={edited} />
    <button class="primary" onclick={() => stage.setEditing(false)}>Done</button>
  {/snippet}
  <div {@attach takeFocus}>
    <PlaceField
      label="Add a place, or a whole route"
      placeholder="A town, a laboratory, IAD-LHR-HKG, or lat, lon"
      onchoose={(place) => append([stopAt(place.name, place)])}
      ontext={appendRoute}
    />
  </div>
  <div class="start">
    <TimeField
      label="Start"
      value={plan.startUtc}
      onchange={(startUtc) => stage.editPlan('Change start', (old) => ({ ...old, startUtc }))}
    />
    <button
      disabled={plan.legs.length === 0 || isClosed(plan)}
      title="Return to the first waypoint"
      onclick={() => stage.editPlan('Close the loop', closeLoop)}
    >
      Close loop
    </button>
    <button
      disabled={plan.legs.length === 0}
      title="Travel this route the other way"
      onclick={() => stage.editPlan('Reverse', reversePlan)}
    >
      Reverse
    </button>
    <button disabled={plan.legs.length === 0} title="Add a copy that goes the other way" onclick={mirror}>
      Mirror
    </button>
  </div>
  {#if plan.waypoints.length > 0}
    <p class="key muted" aria-hidden="true">Stops: name, height, stay. Legs: mode, altitude, ground speed, arrival.</p>
  {/if}
  {#if plan.legs.length > 1}
    <div class="all" role="group" aria-label="All legs">
      <LegFields
        legs={plan.legs}
        onchange={(label, change) => stage.editPlan(`${label} of all legs`, (old) => changeAllLegs(old, change))}
      />
      <span class="muted">for all legs at once</span>
    </div>
  {/if}
  <div class="rows">
    {#each plan.waypoints.keys() as index (index)}
      <WaypointRow {plan} {index} />
      {#if schedule[index]}<LegRow scheduled={schedule[index]} {index} />{/if}
    {:else}
      <p class="muted small">
        Click the map where the clock sets out, or type above. A click takes the height of the ground, or an airport
        nearby.
      </p>
    {/each}
  </div>
</Section>

<style>
  .start {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto auto;
    align-items: end;
    gap: 4px;
    margin-bottom: 4px;
    font-size: 12px;
  }

  /* Rows out of view are not drawn, which keeps a drag quick. One in use must let its error message overflow. */
  .rows > :global(:not(:focus-within, :hover)) {
    contain-intrinsic-height: auto 42px;
    content-visibility: auto;
  }

  .all,
  .rows {
    --leg-columns: 68px minmax(0, 1fr) minmax(0, 1fr) 128px;
  }

  .all {
    display: grid;
    grid-template-columns: var(--leg-columns);
    align-items: center;
    gap: 4px;
    padding: 0 0 2px 9px;
    font-size: 12px;
  }

  .key {
    font-size: 11px;
  }

  .start button {
    padding-inline: 7px;
  }
</style>
