<script lang="ts">
  import Dialog from './Dialog.svelte';

  interface Props {
    title: string;
    name: string;
    /** Called only with a name that differs. */
    onrename: (name: string) => void;
    onclose: () => void;
  }

  const { title, name, onrename, onclose }: Props = $props();
  const id = $props.id();
  let typed = $derived(name);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (typed.trim() !== name) onrename(typed.trim());
    onclose();
  }
</script>

<Dialog {title} {onclose}>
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
