<!-- Messages for the user, and the progress of long work with a way to cancel it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Progress } from '../../shared/api/session-calls';
  import { api, isWaiting } from '../state/api';
  import { useSession } from '../state/session.svelte';

  const POLL_MS = 300;

  const session = useSession();
  const { messages } = session;
  let progress = $state<Progress | null>(null);

  $effect(() => {
    let wasBusy = false;
    const timer = setInterval(async () => {
      const now = isWaiting() ? await api.progress({}).catch(() => null) : null;
      // Work that is over between two looks is not worth showing.
      progress = wasBusy ? now : null;
      wasBusy = now !== null;
    }, POLL_MS);
    return () => clearInterval(timer);
  });
</script>

<svelte:window onkeydown={({ key }) => key === 'Escape' && messages.dismiss(...messages.shown)} />

<div class="messages" aria-live="polite">
  {#each messages.shown as message (message)}
    <div class="message {message.kind}" role={message.kind === 'info' ? 'status' : 'alert'}>
      <p>{message.text}</p>
      <button class="icon" aria-label="Dismiss" onclick={() => messages.dismiss(message)}><X /></button>
    </div>
  {/each}
  {#if progress}
    <div class="message">
      <p>{progress.label}</p>
      <progress aria-label={progress.label} value={progress.fraction}></progress>
      <button onclick={() => session.attempt(() => api.cancel({}))}>Cancel</button>
    </div>
  {/if}
</div>

<style>
  .messages {
    position: fixed;
    z-index: 2000;
    top: 92px;
    left: 50%;
    display: grid;
    justify-items: center;
    gap: 8px;
    width: min(620px, 40vw);
    translate: -50%;
    pointer-events: none;
  }

  .message {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 7px 8px 7px 14px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }

  .bad,
  .alarm {
    border-color: var(--bad);
    background: var(--bad-wash);
  }

  button,
  progress {
    flex: none;
    accent-color: var(--accent);
  }
</style>
