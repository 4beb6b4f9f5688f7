import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

/** Starts the built browser host as a process, and waits for the address that it prints. */
export async function startHost({
  dataFolder,
  args = ['--no-open'],
  command = [process.execPath, resolve('out/main/cli.cjs')],
  env = {},
  cwd = undefined,
}) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    env: { ...process.env, FLYING_CLOCK_DATA: dataFolder, ...env },
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise((found, failed) => {
    const hear = (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\//.exec((output += text));
      if (address) found(address[0]);
    };
    child.stdout.on('data', hear);
    child.stderr.on('data', hear);
    child.on('close', () => failed(new Error(`The host did not start: ${output}`)));
  });
  return {
    url,
    exited,
    output: () => output,
    /** The reply to one call of the API. */
    call: async (name, request = {}) =>
      (await fetch(`${url}api/${name}`, { method: 'POST', body: JSON.stringify(request) })).json(),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      await exited;
    },
  };
}
