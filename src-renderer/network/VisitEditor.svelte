<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import type { Visit } from '../../shared/project/network';
  import SiteField from '../ui/SiteField.svelte';
  import TextField from '../ui/TextField.svelte';
  import TimeField from '../ui/TimeField.svelte';
  import ReadingFields from './ReadingFields.svelte';
  import SurveyFields from './SurveyFields.svelte';
  import VisitLog from './VisitLog.svelte';

  const { visit, onchange, onremove }: { visit: Visit; onchange: (visit: Visit) => void; onremove: () => void } =
    $props();
  const edit = (change: Partial<Visit>): void => onchange({ ...visit, ...change });
  // It starts open if there is a log, and is then the user's to close.
  const logged = untrack(() => Boolean(visit.readingLog ?? visit.linkLog));
</script>

<div class="visit stack" role="group" aria-label="Visit to {visit.site.name}">
  <div class="name">
    <TextField label="Site" bare value={visit.site.name} onchange={(name) => edit({ site: { ...visit.site, name } })} />
    <button class="icon" title="Remove" aria-label="Remove this visit" onclick={onremove}><X /></button>
  </div>
  <TimeField label="Read at" value={visit.utc} onchange={(utc) => edit({ utc })} />
  {#if !visit.readingLog}
    <ReadingFields
      label="Portable − member"
      placeholder="Not read"
      value={visit.reading}
      onchange={(reading) => edit({ reading })}
    />
  {/if}
  <details open={logged}>
    <summary>From a log or common view</summary>
    <div class="stack">
      <VisitLog
        label="Log of portable − member"
        difference={['portable', 'member']}
        log={visit.readingLog}
        onchange={(readingLog) => edit({ readingLog })}
      />
      <VisitLog
        label="Link: member − master"
        difference={['member', 'master']}
        log={visit.linkLog}
        onchange={(linkLog) => edit({ linkLog })}
      />
    </div>
  </details>
  <details>
    <summary>Place, height and survey</summary>
    <div class="stack">
      <SiteField label="Place of the member clock" value={visit.site} onchange={(site) => edit({ site })} />
      <SurveyFields value={visit.survey} onchange={(survey) => edit({ survey })} />
      {#if visit.vlbi}<div><button onclick={() => edit({ vlbi: undefined })}>Remove the VLBI result</button></div>{/if}
    </div>
  </details>
</div>

<style>
  .visit {
    gap: 5px;
    padding-block: 6px 2px;
    border-top: 1px solid var(--line);
  }

  .name {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 4px;
  }

  .name :global(input) {
    font-weight: 600;
  }

  details > div {
    padding-top: 4px;
  }
</style>
