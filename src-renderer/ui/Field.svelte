<!-- A text box for one value. It commits on Enter or on leaving; text that `parse` refuses stays, with the reason. -->
<script lang="ts" generics="T">
  import { messageOf } from '../../shared/errors';
  import type { FieldProps } from './field';

  interface Props extends FieldProps<T> {
    format: (value: T) => string;
    /** Throws to refuse the text. */
    parse: (text: string) => T;
    align?: 'left' | 'right';
  }

  const { label, value, onchange, onclear, format, parse, unit, bare, placeholder, disabled, wide, align }: Props =
    $props();
  const id = $props.id();
  const shown = $derived(value === undefined ? '' : format(value));
  let draft = $state<{ text: string; over: string; error?: string }>();
  // A draft is dropped when the value changes under it, as by an undo.
  const typed = $derived(draft?.over === shown ? draft : undefined);

  function commit(): void {
    if (!typed) return;
    try {
      if (onclear && typed.text.trim() === '') onclear();
      else if (typed.text !== shown) onchange(parse(typed.text));
      draft = undefined;
    } catch (error) {
      typed.error = messageOf(error);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape' && typed) {
      event.preventDefault();
      draft = undefined;
    }
  }
</script>

<div class="field" class:wide>
  <span class:visually-hidden={bare}><label for={id}>{label}</label></span>
  <div class="box" style:--unit-width="{unit ? unit.length * 0.9 + 0.6 : 0}ch">
    <input
      {id}
      {placeholder}
      {disabled}
      {onkeydown}
      value={typed?.text ?? shown}
      oninput={(event) => (draft = { text: event.currentTarget.value, over: shown })}
      onblur={commit}
      data-settled={!typed}
      style:text-align={align}
      autocomplete="off"
      spellcheck="false"
      aria-invalid={typed?.error !== undefined}
      aria-describedby="{id}-unit {id}-error"
    />
    <span class="unit" id="{id}-unit">{unit}</span>
  </div>
  {#if typed?.error}<span class="field-error" class:floating={bare} id="{id}-error" role="alert">
      {typed.error}
    </span>{/if}
</div>

<style>
  .field,
  .box {
    position: relative;
  }

  input {
    width: 100%;
    padding-right: calc(7px + var(--unit-width));
  }

  .unit {
    position: absolute;
    top: 50%;
    right: 6px;
    color: var(--muted);
    font-size: 12px;
    translate: 0 -50%;
    pointer-events: none;
  }

  .floating {
    position: absolute;
    z-index: 5;
    top: 100%;
    left: 0;
    width: 190px;
    padding: 4px 6px;
    border: 1px solid var(--bad);
    border-radius: var(--radius);
    background: var(--bad-wash);
  }

  .field:not(:focus-within, :hover) .floating {
    display: none;
  }
</style>
