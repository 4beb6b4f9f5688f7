<!-- Where near my laboratory is high enough for my clock? Choosing a place makes the plan a drive there and back. -->
<script lang="ts">
  import { briefHeight } from '../../shared/places/labels';
  import { isSite, type Site } from '../../shared/places/named-place';
  import { defaultLeg, planThrough, stopAt } from '../../shared/plan/editing/defaults';
  import { siteOfStop } from '../../shared/plan/stop-heights';
  import type { Master } from '../../shared/project/basics';
  import { LONGEST_S, type Plan } from '../../shared/project/plan';
  import type { Trip } from '../../shared/project/project';
  import { formatQuantity, UNITS } from '../../shared/units/format';
  import { SECONDS_PER_DAY } from '../../shared/units/quantities';
  import { HIGH_PLACES_CAVEAT, highPlaceCells } from '../../shared/wording/place-cells';
  import { campaignOf, editCampaign, ownClocks } from '../clocks/campaign';
  import ClockSelect from '../clocks/ClockSelect.svelte';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { useStage } from '../state/stage.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import DurationField from '../ui/DurationField.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import PlaceField from '../ui/PlaceField.svelte';

  const { trip, plan, onclose }: { trip: Trip; plan: Plan; onclose: () => void } = $props();
  const session = useSession();
  const stage = useStage();
  const units = $derived(session.preferences.units);
  let chosen = $state.raw<Master>();
  let withinM = $state(200_000);
  let stayS = $state(2 * SECONDS_PER_DAY);
  const laboratory = $derived(
    chosen ?? trip.master ?? (plan.waypoints[0] && siteOfStop(plan.waypoints[0], plan.tolerances)),
  );
  const answer = query(
    () => laboratory && { laboratory, withinM, stayS, campaign: campaignOf(trip), clocks: ownClocks(session) },
    api.highPlaces,
  );

  function label(site?: Master): string {
    if (!site) return 'Laboratory';
    return `Laboratory: ${site.name}, ${isSite(site) ? briefHeight(site, units) : formatQuantity(site.heightM, 'height', units)}`;
  }

  function go(place: Site): void {
    const home = stopAt(laboratory.name, laboratory);
    const { waypoints, legs } = planThrough(
      [home, stopAt(place.name, place, stayS), home],
      defaultLeg('drive'),
      plan.startUtc,
    );
    const path = { ...plan, waypoints, legs };
    stage.editTrip('Plan a high place', (old) => ({ ...old, path, master: old.master && laboratory }));
    void stage.fitWhenReady();
    onclose();
  }
</script>

<Dialog title="Where is high enough for my clock?" widthPx={760} {onclose}>
  <div class="question">
    <PlaceField label={label(laboratory)} onchoose={(site) => (chosen = site)} />
    <ClockSelect
      label="Clock"
      value={campaignOf(trip).clock}
      onchange={(clock) => editCampaign(session, trip, { clock })}
    />
    <DurationField label="Stay" defaultUnit="d" min={60} max={LONGEST_S} value={stayS} onchange={(s) => (stayS = s)} />
    <NumberField
      label="Within"
      unit={UNITS[units].distance.symbol}
      scale={UNITS[units].distance.size}
      digits={4}
      min={1000}
      max={2e6}
      value={withinM}
      onchange={(m) => (withinM = m)}
    />
  </div>
  <div class="answer stack" aria-live="polite">
    {#if answer.error}
      <Notice kind="bad">{answer.error}</Notice>
    {:else if answer.value}
      <p>{answer.value.summary}</p>
      {#if answer.value.places.length > 0}
        <table class="data">
          <thead>
            <tr>
              <th>Place</th>
              {#each ['Height', 'Away', 'Gain per day', 'Signal'] as heading (heading)}<th class="number">
                  {heading}
                </th>{/each}
              <th><span class="visually-hidden">Plan</span></th>
            </tr>
          </thead>
          <tbody>
            {#each answer.value.places as place, index (index)}
              {@const { about, height, away, gain, signal } = highPlaceCells(place, units)}
              <tr>
                <th scope="row">{place.name} <span class="muted small">{about}</span></th>
                {#each [height, away, gain] as cell, column (column)}<td class="number">{cell}</td>{/each}
                <td class="number" class:enough={place.highEnough}>{signal}</td>
                <td class="number">
                  <button
                    aria-label="Plan {place.name}"
                    title="Make the route a drive there and back"
                    onclick={() => go(place)}
                  >
                    Plan
                  </button>
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
        <p class="muted small">{HIGH_PLACES_CAVEAT}</p>
      {/if}
    {:else}
      <p class="muted">{laboratory ? 'Looking…' : 'Type your laboratory or your town, such as PTB or Seattle.'}</p>
    {/if}
  </div>
  {#snippet actions()}<button onclick={onclose}>Close</button>{/snippet}
</Dialog>

<style>
  .question {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr) 84px 92px;
    align-items: start;
    gap: 8px;
  }

  /* It leaves room for the list of places that drops from the field. */
  .answer {
    min-height: 320px;
  }

  .enough {
    color: var(--good);
    font-weight: 600;
  }

  td button {
    min-height: 24px;
    margin-block: 1px;
    padding-block: 0;
  }
</style>
