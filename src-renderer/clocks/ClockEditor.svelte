<!-- The noise model of a trip's clock. Changing a preset makes a copy that is the user's own. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import * as v from 'valibot';
  import { InputError } from '../../shared/errors';
  import { findClock, NOISE_LABELS } from '../../shared/project/clock-presets';
  import { NoiseModel, type Clock } from '../../shared/project/clocks';
  import type { Trip } from '../../shared/project/project';
  import { useSession } from '../state/session.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import TextField from '../ui/TextField.svelte';
  import Explained from '../ui/Explained.svelte';
  import Term from '../ui/Term.svelte';
  import { addClock, campaignOf, ownClocks, withoutClock } from './campaign';

  const { trip }: { trip: Trip } = $props();
  const session = useSession();
  const clock = $derived(findClock(campaignOf(trip).clock, ownClocks(session)));
  const own = $derived(ownClocks(session).includes(clock));
  const KEYS = Object.keys(NOISE_LABELS) as (keyof NoiseModel)[];

  function edit(change: Partial<Clock>): void {
    const { id, name } = clock;
    if (own) {
      session.history.edit('Change clock', (project) => ({
        ...project,
        clocks: project.clocks?.map((each) => (each.id === id ? { ...each, ...change } : each)),
      }));
    } else {
      const source = `Your figures, from the preset "${name}".`;
      addClock(session, { ...clock, name: `My clock (${name.toLowerCase()})`, source, ...change }, trip);
    }
  }

  function setNoise(key: keyof NoiseModel, value: number): void {
    const noise = { ...clock.noise, [key]: value };
    if (!v.is(NoiseModel, noise)) throw new InputError('That is too large for a clock.');
    if (KEYS.every((each) => noise[each] === 0)) throw new InputError('Every clock has some noise.');
    edit({ noise, recalled: clock.recalled?.filter((each) => each !== key) });
  }

  const remove = (): void => session.history.edit('Delete clock', (project) => withoutClock(project, clock.id));
</script>

<Section title="Its noise">
  {#snippet actions()}
    {#if own}<button class="icon" title="Delete this clock" aria-label="Delete this clock" onclick={remove}>
        <Trash />
      </button>{/if}
  {/snippet}
  {#if own}<TextField label="Name" value={clock.name} onchange={(name) => edit({ name })} />{/if}
  <div class="figures">
    {#each KEYS as key (key)}
      <span class="muted">
        <Explained text={NOISE_LABELS[key]} />
        {#if clock.recalled?.includes(key)}<span class="tag"><Term of="recalled" text="model-recalled" /></span>{/if}
      </span>
      <NumberField
        bare
        label={NOISE_LABELS[key]}
        unit={key === 'whitePhaseNs' ? 'ns' : undefined}
        min={0}
        digits={3}
        value={clock.noise[key]}
        onchange={(value) => setNoise(key, value)}
      />
    {/each}
  </div>
  <p class="muted small">
    The frequency terms are <Term of="allan" text="Allan deviations" />.{own
      ? ''
      : ' Change a figure to make this clock your own.'}
  </p>
</Section>

<style>
  .figures {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 84px;
    align-items: center;
    gap: 4px 8px;
    font-size: 12px;
  }
</style>
