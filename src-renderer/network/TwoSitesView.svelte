<script lang="ts">
  import type { Resolution } from '../../shared/network/two-sites';
  import type { SitePair } from '../../shared/project/network';
  import { formatRate, levellingRows, rateRows, resolutionRows } from '../../shared/wording/network-cells';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { ownClocks } from '../clocks/campaign';
  import ClockSelect from '../clocks/ClockSelect.svelte';
  import { inDays } from '../clocks/days';
  import Facts from '../ui/Facts.svelte';
  import Notes from '../ui/Notes.svelte';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries } from '../ui/chart/types';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import SiteField from '../ui/SiteField.svelte';
  import Term from '../ui/Term.svelte';
  import SurveyFields from './SurveyFields.svelte';

  /** The sites of Briatore and Leschiutta, with the maser and the VLBI link that Section VI has in mind. */
  const EXAMPLE: SitePair = {
    site: { name: 'Plateau Rosa', latDeg: 45.935, lonDeg: 7.707, heightM: 3500, heightSigmaM: 1 },
    master: { name: 'Turin', latDeg: 45.015, lonDeg: 7.639, heightM: 250, heightSigmaM: 1 },
    clock: 'maser',
    linkNs: 0.1,
  };
  const MOST_RATE = 5e-10;

  const session = useSession();
  const pair = $derived(session.project.sitePair ?? EXAMPLE);
  const sites = query(() => ({ pair, clocks: ownClocks(session) }), api.compareSites);

  function edit(change: Partial<SitePair>): void {
    session.history.edit('Change sites', (project) => ({ ...project, sitePair: { ...pair, ...change } }));
  }

  function seriesOf({ curve }: Resolution): ChartSeries[] {
    const [x, y] = [curve.map(({ durationS }) => inDays(durationS)), curve.map(({ uncertainty }) => uncertainty)];
    return [{ label: 'Uncertainty', x, y, color: 'accent' }];
  }
</script>

<Page>
  {#snippet side()}
    <Section title="Site"><SiteField label="Site" value={pair.site} onchange={(site) => edit({ site })} /></Section>
    <Section title="Master">
      <SiteField label="Master" value={pair.master} onchange={(master) => edit({ master })} />
    </Section>
    <Section title="Clocks and link">
      <div class="fields">
        <ClockSelect
          label="At each site"
          none="Perfect clocks"
          value={pair.clock}
          onchange={(clock) => edit({ clock })}
        />
        <NumberField
          label="The link reads to (1σ)"
          unit="ns"
          min={0}
          max={1e12}
          value={pair.linkNs}
          onchange={(linkNs) => edit({ linkNs })}
        />
      </div>
    </Section>
    <Section title="Height from a measured rate">
      <div class="fields">
        <NumberField
          label="Site − master, Δf/f"
          placeholder="Like 3.54e-13"
          min={-MOST_RATE}
          max={MOST_RATE}
          value={pair.measured?.fractionalRate}
          onchange={(fractionalRate) => edit({ measured: { uncertainty: 0, ...pair.measured, fractionalRate } })}
          onclear={() => edit({ measured: undefined })}
        />
        <NumberField
          label="Measured to (1σ)"
          min={0}
          max={MOST_RATE}
          value={pair.measured?.uncertainty}
          onchange={(uncertainty) => edit({ measured: { fractionalRate: 0, ...pair.measured, uncertainty } })}
        />
      </div>
    </Section>
    <Section title="Survey, in place of the model">
      <SurveyFields value={pair.survey} onchange={(survey) => edit({ survey })} />
    </Section>
  {/snippet}

  {#if sites.value}
    {@const { fractionalRate, uncertainty, resolution, levelling } = sites.value}
    <div class="card halves">
      <div class="stack">
        <h3>Rate of the site's clock, Eq. (23)</h3>
        <p class="headline"><output aria-label="Rate">{formatRate(fractionalRate, uncertainty)}</output></p>
        <p class="muted small">
          Site minus <Term of="master" text="master" />, <Term of="sigma" text="±1σ" />: it runs {fractionalRate < 0
            ? 'slow'
            : 'fast'}.
        </p>
      </div>
      <Facts label="The two sites" rows={rateRows(sites.value)} />
    </div>
    {#if levelling}
      <div class="card stack">
        <h3>From the measured rate</h3>
        <Facts label="From the measured rate" rows={levellingRows(levelling)} />
      </div>
    {/if}
    {#if resolution}
      <div class="card stack">
        <h3>Time needed to resolve it</h3>
        <div class="beside">
          <Facts label="Time needed" rows={resolutionRows(resolution)} />
          <Chart
            title="Uncertainty of the measured rate"
            heightPx={280}
            series={seriesOf(resolution)}
            x={{ log: true, label: 'Length of the comparison (days)' }}
            y={{ log: true }}
            markers={fractionalRate === 0 ? [] : [{ y: Math.abs(fractionalRate), label: 'The rate', color: 'good' }]}
          />
        </div>
        <Notes notes={resolution.notes} />
      </div>
    {/if}
  {:else if sites.error}
    <Notice kind="bad">{sites.error}</Notice>
  {/if}
</Page>

<style>
  .halves,
  .beside {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: 24px;
  }

  .beside {
    grid-template-columns: 240px minmax(0, 1fr);
  }
</style>
