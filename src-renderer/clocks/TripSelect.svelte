<script lang="ts">
  import { useSession } from '../state/session.svelte';

  const session = useSession();
  const id = $props.id();
</script>

{#if session.trip}
  <div class="row">
    <label class="muted" for={id}>Trip</label>
    <select {id} value={session.trip.id} onchange={({ currentTarget }) => session.select(currentTarget.value)}>
      {#each session.project.trips as trip (trip.id)}<option value={trip.id}>{trip.name}</option>{/each}
    </select>
  </div>
{/if}

<style>
  select {
    max-width: 360px;
  }
</style>
