<!-- Starts the presenting mode, which is loaded only then. -->
<script lang="ts">
  import Screen from '@lucide/svelte/icons/presentation';
  import type { ShownTrip } from '../state/stage.svelte';

  const { shown, primary = false }: { shown: ShownTrip[]; primary?: boolean } = $props();
  let presenting = $state(false);
</script>

<button
  class={primary ? 'primary' : 'quiet'}
  title="Show the trips on a turning globe, for a projector"
  aria-label="Present"
  disabled={shown.length === 0}
  onclick={() => (presenting = true)}
>
  <Screen /> <span>Present</span>
</button>
{#if presenting && shown.length > 0}
  {#await import('./Presentation.svelte') then { default: Presentation }}
    <Presentation {shown} onclose={() => (presenting = false)} />
  {/await}
{/if}

<style>
  button {
    flex: none;
  }

  @container (width < 440px) {
    button {
      margin-inline: -6px;
      padding-inline: 4px;
    }

    span {
      display: none;
    }
  }
</style>
