<script lang="ts">
  import type { Outlook } from '../../shared/clocks/outlook/outlook';
  import { MOST_CLOCKS, MOST_DAYS } from '../../shared/project/clock-choices';
  import type { Campaign } from '../../shared/project/clocks';
  import { useSession } from '../state/session.svelte';
  import Chart from '../ui/chart/Chart.svelte';
  import type { ChartSeries } from '../ui/chart/types';
  import DurationField from '../ui/DurationField.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Page from '../ui/Page.svelte';
  import Section from '../ui/Section.svelte';
  import { campaignOf, editCampaign, outlookQuery, VERDICT_KINDS } from './campaign';
  import ClockEditor from './ClockEditor.svelte';
  import ClockSelect from './ClockSelect.svelte';
  import { inDays } from './days';
  import Facts from '../ui/Facts.svelte';
  import Notes from '../ui/Notes.svelte';
  import NoTrip from './NoTrip.svelte';

  const session = useSession();
  const trip = $derived(session.trip);
  const result = $derived(session.resultOf(trip));
  const outlook = outlookQuery(session, () => ({ trip, prediction: result?.value?.prediction }));
  const edit = (change: Partial<Campaign>): void => trip && editCampaign(session, trip, change);

  function seriesOf({ curve, stay, sigmas }: Outlook): ChartSeries[] {
    return [
      { label: '', x: curve.map(({ stayS }) => inDays(stayS)), y: curve.map((point) => point.sigmas), color: 'accent' },
      { label: 'This trip', x: [inDays(stay.durationS)], y: [sigmas], color: 'text', style: 'points' },
    ];
  }
</script>

{#if !trip}
  <NoTrip text="This view says whether your clock will see a trip's gain, and what it would take." />
{:else}
  {@const campaign = campaignOf(trip)}
  <Page>
    {#snippet side()}
      <Section title="Campaign">
        <div class="fields">
          <ClockSelect label="Portable clock" value={campaign.clock} onchange={(clock) => edit({ clock })} />
          <ClockSelect
            label="Master clock"
            none="Much steadier: its noise does not count"
            value={campaign.masterClock}
            onchange={(masterClock) => edit({ masterClock })}
          />
          <NumberField
            label="Compared before"
            unit="d"
            min={0}
            max={MOST_DAYS}
            value={campaign.daysBefore}
            onchange={(daysBefore) => edit({ daysBefore })}
          />
          <NumberField
            label="Compared after"
            unit="d"
            min={0}
            max={MOST_DAYS}
            value={campaign.daysAfter}
            onchange={(daysAfter) => edit({ daysAfter })}
          />
          <NumberField
            label="Clocks carried"
            integer
            min={1}
            max={MOST_CLOCKS}
            value={campaign.count}
            onchange={(count) => edit({ count })}
          />
          <DurationField
            label="A reading every"
            defaultUnit="s"
            min={0.001}
            max={1e7}
            value={campaign.intervalS}
            onchange={(intervalS) => edit({ intervalS })}
          />
        </div>
      </Section>
      <ClockEditor {trip} />
    {/snippet}

    {#if outlook.value}
      {@const { verdict, summary, advice, stay, notes } = outlook.value}
      <div class="card stack">
        <h3>Will my clock see it?</h3>
        <h2 style:color="var(--{VERDICT_KINDS[verdict]})"><output aria-label="Verdict">{summary}</output></h2>
        <Facts
          label="What 5σ takes"
          rows={[
            ['How long for 5σ?', advice.howLong],
            ['How high?', advice.howHigh],
            ['How many clocks?', advice.howMany],
          ]}
        />
      </div>
      <div class="card chart">
        <Chart
          title="Significance against length of stay"
          legend
          series={seriesOf(outlook.value)}
          x={{ log: true, label: `${stay.name ?? 'The whole trip'} (days)` }}
          y={{ label: 'Signal (σ)', log: true }}
          markers={[{ y: 5, label: '5σ', color: 'good' }]}
        />
      </div>
      <div class="card"><Notes {notes} /></div>
    {:else if outlook.error ?? result?.error}
      <Notice kind="bad">{outlook.error ?? result?.error}</Notice>
    {/if}
  </Page>
{/if}

<style>
  .chart {
    flex: 1 0 260px;
    max-height: 560px;
  }
</style>
