<!-- Clocks in orbit, Section VI: edits one of the project's orbits, or tries out a new one. -->
<script lang="ts">
  import type { Orbit } from '../../shared/project/orbit';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import DurationField from '../ui/DurationField.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TimeField from '../ui/TimeField.svelte';
  import ArcFields from './ArcFields.svelte';
  import ElementFields from './ElementFields.svelte';
  import { EXAMPLES, FIRST_MOTIONS, type Motion } from './examples';
  import OrbitResult from './OrbitResult.svelte';

  const session = useSession();
  const orbits = $derived(session.project.trips.filter(({ path }) => path.kind === 'orbit'));
  let tripId = $state(session.trip?.id);
  const trip = $derived(orbits.find(({ id }) => id === tripId));
  const orbit: Orbit = $derived(
    trip?.path.kind === 'orbit'
      ? trip.path
      : (session.project.orbitDraft ?? { kind: 'orbit', motion: FIRST_MOTIONS.elements }),
  );
  const { motion } = $derived(orbit);
  const example = $derived(
    Object.keys(EXAMPLES).find((name) => JSON.stringify(EXAMPLES[name]) === JSON.stringify(motion)),
  );
  const blank = $derived(motion.type === 'tle' && motion.text.trim() === '');
  const result = query(() => !blank && { path: orbit, master: trip?.master }, api.orbitView);

  function edit(change: Partial<Orbit>, gesture?: object): void {
    const path = { ...orbit, ...change };
    if (trip) session.history.editTrip(trip.id, 'Edit orbit', (old) => ({ ...old, path }), gesture);
    else session.history.edit('Edit orbit', (project) => ({ ...project, orbitDraft: path }), gesture);
  }

  /** Another motion keeps nothing of the last one's timing. */
  function startOver(next: Motion): void {
    edit({ motion: next, startUtc: undefined, durationS: undefined, heightSigmaM: undefined });
  }

  function showTrip(): void {
    if (trip) session.select(trip.id);
    else session.addTrips('Add orbit', [{ name: example ?? result.value?.summary.name ?? 'Orbit', path: orbit }]);
    session.page = 'trips';
  }
</script>

<Page>
  {#snippet side()}
    <Section title="Clock in free fall">
      <div class="fields">
        <label class="field">
          <span>Editing</span>
          <select value={trip?.id ?? ''} onchange={({ currentTarget }) => (tripId = currentTarget.value)}>
            <option value="">A new orbit</option>
            {#each orbits as { id, name } (id)}<option value={id}>{name}</option>{/each}
          </select>
        </label>
        <label class="field">
          <span>Start from</span>
          <select value={example ?? ''} onchange={({ currentTarget }) => startOver(EXAMPLES[currentTarget.value])}>
            <option value="" disabled>An example…</option>
            {#each Object.keys(EXAMPLES) as name (name)}<option>{name}</option>{/each}
          </select>
        </label>
      </div>
    </Section>
    <Section title="Motion">
      <Segmented
        label="Kind of motion"
        options={{ elements: 'Elements', tle: 'TLE', ballistic: 'Ballistic arc' }}
        value={motion.type}
        onchange={(type) => type !== motion.type && startOver(FIRST_MOTIONS[type])}
      />
      {#if motion.type === 'elements'}
        <ElementFields elements={motion} onchange={(next) => edit({ motion: next })} />
      {:else if motion.type === 'ballistic'}
        <ArcFields arc={motion} onchange={(next) => edit({ motion: next })} />
      {:else}
        <label class="field">
          <span>Two-line element set</span>
          <textarea
            rows="6"
            maxlength="10000"
            spellcheck="false"
            value={motion.text}
            oninput={({ currentTarget }) => edit({ motion: { type: 'tle', text: currentTarget.value } }, currentTarget)}
          ></textarea>
        </label>
      {/if}
    </Section>
    <Section title="Trip">
      <div class="fields">
        <TimeField
          label="Start"
          wide
          placeholder={motion.type === 'tle' ? "The TLE's epoch" : 'No date'}
          value={orbit.startUtc}
          onchange={(startUtc) => edit({ startUtc })}
          onclear={() => edit({ startUtc: undefined })}
        />
        <DurationField
          label="Duration"
          placeholder={motion.type === 'ballistic' ? 'The whole arc' : 'One revolution'}
          min={1}
          max={1e8}
          value={orbit.durationS}
          onchange={(durationS) => edit({ durationS })}
          onclear={() => edit({ durationS: undefined })}
        />
        <NumberField
          label="{motion.type === 'ballistic' ? 'Apogee' : 'Axis'} known to (1σ)"
          unit="m"
          placeholder="default"
          min={0}
          value={orbit.heightSigmaM}
          onchange={(heightSigmaM) => edit({ heightSigmaM })}
          onclear={() => edit({ heightSigmaM: undefined })}
        />
      </div>
      <button class="primary" disabled={!result.value} onclick={showTrip}>
        {trip ? 'Show on the map' : 'Add to the trips'}
      </button>
    </Section>
  {/snippet}

  {#if result.error}<Notice kind="bad">{result.error}</Notice>{/if}
  {#if result.value}
    <OrbitResult view={result.value} />
  {:else if blank}
    <Empty title="Paste a TLE" text="Both lines of one satellite's element set, with or without its name above them." />
  {/if}
</Page>

<style>
  textarea {
    font: 11px/1.5 monospace;
    resize: vertical;
  }

  .primary {
    margin-top: 4px;
  }
</style>
