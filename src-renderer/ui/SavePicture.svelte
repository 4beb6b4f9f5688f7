<!-- The button that saves a chart, a map or another drawing as a slide. -->
<script lang="ts">
  import ImageDown from '@lucide/svelte/icons/image-down';
  import { useSession } from '../state/session.svelte';
  import Menu, { type MenuItem } from './Menu.svelte';
  import type { Picture, PictureFormat } from './picture';

  /** `name` says what is saved, for the button's label. */
  const { name, picture }: { name: string; picture: () => Picture | Promise<Picture> } = $props();
  const session = useSession();
  const save = (format: PictureFormat) => () =>
    session.attempt(async () => (await import('./picture')).savePicture(await picture(), format));
  const items: MenuItem[] = [
    { label: 'PNG', hint: 'a slide of 1920 × 1080', action: save('png') },
    { label: 'SVG', hint: 'to scale or edit', action: save('svg') },
  ];
</script>

<Menu look="icon" label="Save as an image: {name}" {items}><ImageDown /></Menu>
