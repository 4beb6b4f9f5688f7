<!-- The way on for a table whose headings do not tell what it is, but which reads as a clock log. -->
<script lang="ts">
  import type { FileRef } from '../../shared/project/basics';
  import { api } from '../state/api';
  import { query } from '../state/query.svelte';
  import { useSession } from '../state/session.svelte';
  import { openLogs } from './open-logs';

  const { file, ondone }: { file: FileRef; ondone: () => void } = $props();
  const session = useSession();
  const preview = query(() => ({ file, options: {} }), api.previewLog);

  function open(): void {
    openLogs(session, [file]);
    ondone();
  }
</script>

{#if preview.value && !preview.value.foreign}<button onclick={open}>Open as a clock log</button>{/if}
