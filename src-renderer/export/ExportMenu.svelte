<script lang="ts">
  import Menu from '../ui/Menu.svelte';
</script>

<Menu items={[]} disabled>Export</Menu>
