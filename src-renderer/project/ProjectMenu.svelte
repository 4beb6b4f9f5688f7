<script lang="ts">
  import { onMount } from 'svelte';
  import { emptyProject } from '../../shared/project/project';
  import { useSession } from '../app/session.svelte';
  import { openWelcome } from '../app/welcome';
  import Menu from '../ui/Menu.svelte';

  const session = useSession();

  onMount(() => void session.attempt(() => openWelcome(session)));
</script>

<Menu items={[{ label: 'New project', action: () => session.open(emptyProject()) }]}>File</Menu>
<span class="muted ellipsis">{session.project.name}</span>
