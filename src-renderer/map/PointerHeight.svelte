<!-- The height of the ground under the pointer, as a click there would take it. -->
<script lang="ts">
  import type { LatLon } from '../../shared/earth/ellipsoid';
  import { describeHeight } from '../../shared/places/labels';
  import { formatLatLon } from '../../shared/units/format';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';

  const { point }: { point?: LatLon } = $props();
  const session = useSession();
  const ground = query(() => point && { point, terrain: session.project.terrain }, api.groundUnderPointer);
</script>

{#if ground.value}
  <span role="note" aria-label="Ground under the pointer">
    <b>{describeHeight(ground.value, session.preferences.units)}</b>
    {formatLatLon(ground.value, 3)}
  </span>
{/if}

<style>
  span {
    position: absolute;
    inset: 0;
    display: flex;
    flex-wrap: wrap;
    place-content: center end;
    gap: 0 8px;
    overflow: hidden;
    background: var(--surface);
    font-variant-numeric: tabular-nums;
  }

  b {
    color: var(--text);
    font-weight: 400;
  }
</style>
