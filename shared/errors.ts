/**
 * A fault in what the user gave us. Its message is one line that names the file, the place and the cure,
 * and is shown as it is. Any other error is a fault of ours.
 */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
