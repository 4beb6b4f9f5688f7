export interface Message {
  /** An `alarm` tells of a danger to the user's work, and stays until it is dismissed. */
  kind: 'info' | 'bad' | 'alarm';
  text: string;
}

const INFO_SHOWN_MS = 5000;

/** What the window has to say. Only the latest message is shown, besides any alarm. */
export class Messages {
  shown = $state.raw<Message[]>([]);

  add(message: Message): void {
    this.shown = [...this.shown.filter(({ kind, text }) => kind === 'alarm' && text !== message.text), message];
    if (message.kind === 'info') setTimeout(() => this.dismiss(message), INFO_SHOWN_MS);
  }

  dismiss(...messages: Message[]): void {
    if (messages.length > 0) this.shown = this.shown.filter((other) => !messages.includes(other));
  }

  /** The errors on show, which a later success makes stale. */
  get errors(): Message[] {
    return this.shown.filter(({ kind }) => kind === 'bad');
  }
}
