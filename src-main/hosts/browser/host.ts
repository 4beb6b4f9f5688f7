import { startService } from '../../service/service';
import { defaultDataFolder } from '../../storage/data-folder';
import { builtPaths } from '../bundle';
import { serveWindow } from './server';

export async function runBrowserHost(): Promise<void> {
  const { worker, renderer } = builtPaths();
  const service = startService({ dataFolder: defaultDataFolder(), workerScript: worker });
  const server = await serveWindow({ service, rendererFolder: renderer });
  process.stdout.write(`Flying Clock is at ${server.url}\n`);
}
