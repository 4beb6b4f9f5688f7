<!-- In the browser host: holds the connection by which the host knows that a window is open, and tells when it has gone. -->
<script lang="ts">
  import { useSession } from '../state/session.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { history } = useSession();
  let failures = $state(0);
  let dismissed = $state(false);
  // One failure may be a machine waking from sleep.
  const gone = $derived(failures > 1);

  $effect(() => {
    const presence = new EventSource('presence');
    presence.onopen = () => (failures = 0);
    presence.onerror = () => failures++;
    return () => presence.close();
  });
</script>

<svelte:window onbeforeunload={(event) => history.dirty && !gone && event.preventDefault()} />

{#if gone && dismissed}
  <span class="tag">Stopped</span>
{:else if gone}
  <Dialog title="Flying Clock has stopped" onclose={() => (dismissed = true)}>
    <p>
      The program behind this window is no longer running, so nothing can be computed or saved here. Start it again, and
      any unsaved work from before it stopped will be restored in the new window.
    </p>
    {#snippet actions()}
      <button class="primary" onclick={() => (dismissed = true)}>OK</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .tag {
    border-color: var(--bad);
    background: var(--bad-wash);
    color: var(--bad);
  }
</style>
