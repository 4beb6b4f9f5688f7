<!-- A trip's notes. Each cure is a button that applies it, and says which gain that will give. -->
<script lang="ts">
  import { curesOf, type Cure, type Note } from '../../shared/notes';
  import { withCure } from '../../shared/project/cures';
  import type { Trip } from '../../shared/project/project';
  import type { TripInputs } from '../../shared/project/trip-inputs';
  import { formatUncertain } from '../../shared/units/format';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import Notes from '../ui/Notes.svelte';

  const MOST_TRIED = 6;
  const CALM_MS = 400;

  const { trip, notes }: { trip: Trip; notes: Note[] } = $props();
  const session = useSession();

  function trialOf(cure: Cure): TripInputs | undefined {
    const cured = withCure(trip, cure);
    return cured && session.inputsOf(cured);
  }

  /** Each gain is kept under its inputs, so that no button shows one from before an edit. */
  async function gainsOf(trials: TripInputs[]): Promise<Record<string, string>> {
    const gains: Record<string, string> = {};
    for (const inputs of trials) {
      const gain = await api.trialGain({ trip: inputs }).catch(() => undefined);
      if (gain) gains[JSON.stringify(inputs)] = formatUncertain(gain.gainNs, gain.uncertaintyNs);
    }
    return gains;
  }

  const gains = query(
    () => {
      const trials = notes.flatMap(curesOf).flatMap((cure) => trialOf(cure) ?? []);
      return trials.length > 0 && trials.slice(0, MOST_TRIED);
    },
    gainsOf,
    CALM_MS,
  );

  const apply = (cure: Cure): void =>
    session.history.editTrip(trip.id, cure.label ?? 'Change a setting', (old) => withCure(old, cure) ?? old);
</script>

<Notes {notes} oncure={apply} outcome={(cure) => gains.value?.[JSON.stringify(trialOf(cure))]} />
