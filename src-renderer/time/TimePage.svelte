<!-- Atomic time and coordinate time, Eqs. (8) to (13). -->
<script lang="ts">
  import type { TimeQuery } from '../../shared/project/time';
  import { formatUtc, fromUnix } from '../../shared/time/utc';
  import { formatScientific } from '../../shared/units/format';
  import { TIME_SCALE_NAMES, TIME_SCALES, type TimeScale } from '../../shared/time/time-scales';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import Notice from '../ui/Notice.svelte';
  import Page from '../ui/Page.svelte';
  import PlaceField from '../ui/PlaceField.svelte';
  import Section from '../ui/Section.svelte';
  import SiteField from '../ui/SiteField.svelte';
  import TextField from '../ui/TextField.svelte';
  import TimeResult from './TimeResult.svelte';

  const session = useSession();
  const now = (): Pick<TimeQuery, 'scale' | 'reading'> => ({
    scale: 'utc',
    reading: formatUtc(fromUnix(Date.now() / 1000), 0),
  });
  const first: TimeQuery = {
    ...now(),
    site: { name: 'Goldstone', latDeg: 35.43, lonDeg: -116.89, heightM: 1000, heightSigmaM: 10 },
  };
  const asked = $derived(session.project.timeQuery ?? first);
  const result = query(() => asked, api.convertTime);

  function edit(label: string, change: Partial<TimeQuery>): void {
    session.history.edit(label, (project) => ({ ...project, timeQuery: { ...asked, ...change } }));
  }
</script>

<Page>
  {#snippet side()}
    <Section title="Event">
      {#snippet actions()}<button class="quiet" onclick={() => edit('Set the time', now())}>Now</button>{/snippet}
      <TextField label="Reading" value={asked.reading} onchange={(reading) => edit('Set the time', { reading })} />
      <label class="field">
        <span>On the scale</span>
        <select
          value={asked.scale}
          onchange={({ currentTarget }) => edit('Set the time scale', { scale: currentTarget.value as TimeScale })}
        >
          {#each TIME_SCALES as scale (scale)}
            <option value={scale}>{scale.toUpperCase()}: {TIME_SCALE_NAMES[scale]}</option>
          {/each}
        </select>
      </label>
      <p class="muted small">From 1960 to 2100, like 1971-10-04 19:30:00.123456789 or MJD 41228.8125.</p>
    </Section>
    <Section title="Site">
      {#snippet actions()}
        {#if asked.site}
          <button class="quiet" onclick={() => edit('Set the site', { site: undefined })}>
            Use the Earth's centre
          </button>
        {/if}
      {/snippet}
      {#if asked.site}
        <SiteField label="Site" value={asked.site} onchange={(site) => edit('Set the site', { site })} />
      {:else}
        <p><b>The Earth's centre</b></p>
        <PlaceField label="Site" bare onchoose={(site) => edit('Set the site', { site })} />
      {/if}
      {#if typeof result.value?.siteFractionalRate === 'number'}
        <p class="muted small">
          Unadjusted, a clock here runs at {formatScientific(result.value.siteFractionalRate, 4)} against TT: Eq. (11).
        </p>
      {/if}
    </Section>
    <Section title="What it means">
      <p class="muted small">
        Atomic clocks on Earth keep TT. Planets and spacecraft are computed in the barycentre's time, TDB. By Eq. (13)
        the two differ by a yearly term that all clocks share, and a daily one that depends on the site. Neither shows
        when clocks on Earth are compared with each other.
      </p>
    </Section>
  {/snippet}

  {#if result.error}<Notice kind="bad">{result.error}</Notice>{/if}
  {#if result.value}<TimeResult conversion={result.value} curves={result.value.curves} given={asked.scale} />{/if}
</Page>
