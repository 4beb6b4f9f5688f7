import type { Reply } from '../../shared/api/call';
import { InputError, messageOf } from '../../shared/errors';

export class Cancelled extends Error {
  override readonly message = 'Cancelled.';
}

export function failure(error: unknown): Reply<never> {
  if (error instanceof InputError) return { ok: false, kind: 'input', message: error.problem };
  if (error instanceof Cancelled) return { ok: false, kind: 'cancelled', message: error.message };
  return { ok: false, kind: 'fault', message: messageOf(error) };
}

export async function replyWith(compute: () => unknown): Promise<Reply> {
  try {
    return { ok: true, result: await compute() };
  } catch (error) {
    return failure(error);
  }
}
