/** Whether a key or a paste belongs to a text box or a dialog, and is not for the window's own shortcuts. */
export function isTyping({ target }: Pick<Event, 'target'>): boolean {
  const textBox = 'textarea, input:not([type=checkbox], [type=radio], [type=range]), dialog';
  return target instanceof Element && target.closest(textBox) !== null;
}

/** Whether Undo is for text that is being typed. In a field whose value has been taken, it is for the project. */
export function hasTypingToUndo(event: Pick<Event, 'target'>): boolean {
  return isTyping(event) && !(event.target as Element).matches('[data-settled=true]:not(dialog *)');
}

/**
 * The key of a shortcut, in lower case. A Latin layout such as Dvorak or AZERTY means the letter that it types. Any
 * other script means the Latin letter that shares the key, which is that of the US layout.
 */
export function shortcutKey({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): string {
  const otherScript = /^(?!\p{Script=Latin})[\p{L}\p{M}]/u.test(key);
  return (otherScript && /^Key[A-Z]$/.test(code) ? code.slice(-1) : key).toLowerCase();
}
