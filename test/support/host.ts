import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { PIECE_BYTES } from '../../shared/api/session-calls';

/** Starts the built browser host as a process, and waits for the address that it prints. */
export async function startHost({
  dataFolder,
  args = ['--no-open'],
  command = [process.execPath, resolve('out/main/cli.cjs')],
  env = {},
  cwd = undefined,
  // For a command such as npm, which starts the host as a further process.
  group = false,
}) {
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd,
    detached: group,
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
    async addFile(name, bytes) {
      const upload = crypto.randomUUID();
      for (let offsetBytes = 0; ; offsetBytes += PIECE_BYTES) {
        const query = encodeURIComponent(JSON.stringify({ upload, name, totalBytes: bytes.length, offsetBytes }));
        const body = bytes.subarray(offsetBytes, offsetBytes + PIECE_BYTES);
        const reply = await (await fetch(`${url}api/addFilePiece?${query}`, { method: 'POST', body })).json();
        if (!reply.ok) throw new Error(reply.message);
        if (reply.result) return reply.result;
      }
    },
    async stop(signal = 'SIGTERM') {
      if (group && child.exitCode === null) process.kill(-child.pid, signal);
      else child.kill(signal);
      await exited;
    },
  };
}
