<!-- A choice among the presets and the user's own clocks. -->
<script lang="ts">
  import { CLOCK_PRESETS } from '../../shared/project/clock-presets';
  import { useSession } from '../state/session.svelte';
  import { ownClocks } from './campaign';

  interface Props {
    label: string;
    value: string | undefined;
    onchange: (id: string | undefined) => void;
    /** If given, the words for choosing no clock. */
    none?: string;
    bare?: boolean;
  }

  const { label, value, onchange, none, bare }: Props = $props();
  const session = useSession();
  const id = $props.id();
</script>

<div class="field wide">
  <span class:visually-hidden={bare}><label for={id}>{label}</label></span>
  <select {id} value={value ?? ''} onchange={({ currentTarget }) => onchange(currentTarget.value || undefined)}>
    {#if none}<option value="">{none}</option>{/if}
    {#each [...ownClocks(session), ...CLOCK_PRESETS] as clock (clock.id)}
      <option value={clock.id}>{clock.name}</option>
    {/each}
  </select>
</div>
