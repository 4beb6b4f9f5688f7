<!-- Where a height is from. A guess is marked, and the named places nearby are offered in its stead. -->
<script lang="ts">
  import { briefHeight, sourceLabel } from '../../shared/places/labels';
  import { isGuess, siteOf, type Site } from '../../shared/places/named-place';
  import { formatQuantity } from '../../shared/units/format';
  import { api } from '../state/api';
  import { addTerrain } from '../state/ground.svelte';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import FileButton from './FileButton.svelte';

  const { site, onchoose }: { site: Site; onchoose: (site: Site) => void } = $props();
  const session = useSession();
  const units = $derived(session.preferences.units);
  const guess = $derived(isGuess(site));
  const offers = query(() => guess && { point: { latDeg: site.latDeg, lonDeg: site.lonDeg } }, api.placesToOffer);
</script>

<div class="origin">
  <p class={guess ? 'guess' : 'muted'}>
    {#if site.heightSource === 'pending'}
      Looking up the height…
    {:else}
      Height ± {formatQuantity(site.heightSigmaM, 'height', units)}, {sourceLabel(site)}
    {/if}
  </p>
  {#if guess}
    <div class="offers" role="group" aria-label="Named places nearby">
      {#each offers.value ?? [] as place, index (index)}
        <button title="Move to {place.name}" onclick={() => onchoose(siteOf(place))}>
          <span class="ellipsis">{place.name}</span>
          <span class="muted">{briefHeight(place, units)} · {formatQuantity(place.awayM, 'distance', units)}</span>
        </button>
      {/each}
      <FileButton multiple onfiles={(files) => addTerrain(session, files)}>Use an elevation file…</FileButton>
    </div>
  {/if}
</div>

<style>
  .origin {
    grid-column: 1 / -1;
    min-width: 0;
    font-size: 11px;
  }

  .guess {
    color: var(--warn);
    font-weight: 500;
  }

  .offers {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    margin-top: 3px;
  }

  .offers :global(button) {
    justify-content: space-between;
    min-height: 24px;
    padding-inline: 7px;
  }

  button .muted {
    font-weight: 400;
  }
</style>
