<script lang="ts">
  import { useSession } from '../state/session.svelte';
  import Empty from '../ui/Empty.svelte';

  const { text }: { text: string } = $props();
  const session = useSession();
</script>

<Empty title="First, a trip" {text}>
  <button class="primary" onclick={() => (session.page = 'trips')}>Draw a plan or open a track</button>
</Empty>
