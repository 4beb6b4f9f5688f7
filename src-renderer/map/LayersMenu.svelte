<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { addBaseMap, removeBaseMap } from '../state/base-map';
  import { useSession } from '../state/session.svelte';
  import Menu, { type MenuItem } from '../ui/Menu.svelte';

  /** `ongo` brings the base map into view. It is absent while there is none to go to. */
  const { ongo }: { ongo?: () => void } = $props();
  const session = useSession();
  let input: HTMLInputElement;

  const items: MenuItem[] = $derived.by(() => {
    const [{ baseMap }, { hideNames }] = [session.project, session.map];
    return [
      {
        label: hideNames ? 'Show place names' : 'Hide place names',
        action: () => (session.map = { ...session.map, hideNames: !hideNames }),
      },
      {
        label: baseMap ? 'Replace the base map…' : 'Add a base map…',
        hint: 'a raster PMTiles file',
        separated: true,
        action: () => input.click(),
      },
      ...(baseMap
        ? [
            { label: 'Go to the base map', hint: baseMap.name, disabled: !ongo, action: () => ongo?.() },
            { label: 'Remove the base map', action: () => removeBaseMap(session) },
          ]
        : []),
    ];
  });

  function onchange(): void {
    const files = [...(input.files ?? [])];
    input.value = '';
    if (files.length > 0) void addBaseMap(session, files);
  }
</script>

<Menu look="icon" label="Map layers" {items}><Layers /></Menu>
<input bind:this={input} type="file" accept=".pmtiles" hidden {onchange} />
