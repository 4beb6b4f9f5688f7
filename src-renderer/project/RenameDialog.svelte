<script lang="ts">
  import { useSession } from '../app/session.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { history } = useSession();
  const id = $props.id();
  let typed = $state(history.project.name);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const name = typed.trim();
    history.edit('Rename project', (project) => (name === project.name ? project : { ...project, name }));
    onclose();
  }
</script>

<Dialog title="Rename the project" {onclose}>
  <form {id} {onsubmit}>
    <label class="field">
      <span>Name, as reports show it</span>
      <input bind:value={typed} maxlength="200" onfocus={({ currentTarget }) => currentTarget.select()} />
    </label>
  </form>
  {#snippet actions()}
    <button onclick={onclose}>Cancel</button>
    <button class="primary" form={id} disabled={typed.trim() === ''}>Rename</button>
  {/snippet}
</Dialog>
