import { onTestFinished } from 'vitest';
import { scratchFolder } from './cli';
import { startHost } from './host';

/** A browser host that ends with the running test. */
export async function hosted(options = {}) {
  const dataFolder = options.dataFolder ?? scratchFolder();
  const host = await startHost({ ...options, dataFolder });
  onTestFinished(() => host.stop('SIGKILL'));
  return { ...host, dataFolder };
}
