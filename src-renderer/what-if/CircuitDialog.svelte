<!-- Adds an idealised circuit of any latitude, as an eastward and a westward trip. -->
<script lang="ts">
  import { SPEED_LIMITS_MS } from '../../shared/project/plan';
  import { useSession } from '../state/session.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import { circuitTrips } from './circuit';

  const { onclose }: { onclose: () => void } = $props();
  const session = useSession();
  const circuit = $state({ latDeg: 0, heightM: 10_000, speedMS: 250 });
  let fields: HTMLElement;

  function add(): void {
    const unread = fields.querySelector<HTMLElement>('[aria-invalid=true]');
    if (unread) return unread.focus();
    const today = new Date().toISOString().slice(0, 10);
    session.addTrips('New circuit', circuitTrips(circuit, `${today}T00:00:00Z`));
    onclose();
  }
</script>

<Dialog title="An idealised circuit" {onclose}>
  <p class="muted">
    Two clocks circle the Earth along one latitude, one east and one west, with no climb and no stop. The master stays
    at sea level.
  </p>
  <div class="fields" bind:this={fields}>
    <NumberField
      label="Latitude"
      unit="° N"
      min={-89}
      max={89}
      value={circuit.latDeg}
      onchange={(deg) => (circuit.latDeg = deg)}
    />
    <QuantityField
      label="Height"
      dimension="height"
      min={0}
      max={1e6}
      value={circuit.heightM}
      onchange={(metres) => (circuit.heightM = metres)}
    />
    <QuantityField
      label="Ground speed"
      dimension="speed"
      min={1}
      max={SPEED_LIMITS_MS.max}
      value={circuit.speedMS}
      onchange={(speed) => (circuit.speedMS = speed)}
    />
  </div>
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" onclick={add}>Add both trips</button>
  {/snippet}
</Dialog>

<style>
  .fields {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
</style>
