<!-- Puts a solved offset in a network's table, beside what the portable clock found at that site. -->
<script lang="ts">
  import type { VlbiOffset } from '../../shared/project/network';
  import type { ClockSolution } from '../../shared/vlbi/solve';
  import { useSession } from '../state/session.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';

  const { solution }: { solution: ClockSolution } = $props();
  const session = useSession();
  const visits = $derived(
    session.project.trips.flatMap((trip) =>
      (trip.network?.visits ?? []).map((visit) => ({ trip, visit, key: `${trip.id} ${visit.id}` })),
    ),
  );
  let chosenKey = $state<string>();
  let master = $state<'one' | 'two'>('one');
  const chosen = $derived(visits.find(({ key }) => key === chosenKey) ?? visits[0]);

  function send(): void {
    const sign = master === 'one' ? 1 : -1;
    const vlbi: VlbiOffset = {
      offsetNs: sign * solution.offsetNs,
      uncertaintyNs: solution.offsetUncertaintyNs,
      utc: solution.epochUtc,
      fractionalRate: sign * solution.fractionalRate,
      fractionalRateUncertainty: solution.fractionalRateUncertainty,
    };
    const { trip, visit } = chosen;
    const all = trip.network?.visits.map((other) => (other.id === visit.id ? { ...other, vlbi } : other)) ?? [];
    session.history.editTrip(trip.id, 'Add a VLBI offset', () => ({
      ...trip,
      network: { ...trip.network, visits: all },
    }));
    session.select(trip.id);
    session.page = 'network';
  }
</script>

<Section title="Network table">
  {#if chosen}
    <Segmented
      label="Where the master clock is"
      options={{ one: 'Master at station 1', two: 'Master at station 2' }}
      value={master}
      onchange={(station) => (master = station)}
    />
    <label class="field">
      <span>The member clock at the other</span>
      <select value={chosen.key} onchange={({ currentTarget }) => (chosenKey = currentTarget.value)}>
        {#each visits as { trip, visit, key } (key)}<option value={key}>{visit.site.name} ({trip.name})</option>{/each}
      </select>
    </label>
    <button class="primary" onclick={send}>Put it in the network table</button>
  {:else}
    <p class="muted small">Add a visit on the Network page, and this offset can stand beside the portable clock's.</p>
  {/if}
</Section>
