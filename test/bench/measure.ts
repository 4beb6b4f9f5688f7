import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

// These settings, which some machines need for old builds of OpenBLAS, would slow NumPy.
const env = { ...process.env, OPENBLAS_CORETYPE: undefined, OPENBLAS_L2_SIZE: undefined };

export function works([program, ...args]) {
  return spawnSync(program, args, { env, stdio: 'ignore' }).status === 0;
}

/** Runs a command as a whole process, and gives its output and its time on the wall clock. */
export function run([program, ...args]) {
  const startMs = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`);
  return { stdout, stderr, seconds: (performance.now() - startMs) / 1000 };
}

/** The median time of each command. They take turns, so that a busy moment slows them all. */
function race(commands, rounds) {
  const times = Array.from({ length: rounds }, () => commands.map((command) => run(command).seconds));
  return commands.map((_, k) => times.map((round) => round[k]).sort((a, b) => a - b)[rounds >> 1]);
}

export function peakMegabytes([node, ...args]) {
  return (Number(run([node, '--require', beside('peak-memory.cjs'), ...args]).stderr) * 1024) / 1e6;
}

export function ratio(name, ours, peer, most, rounds) {
  const [oursS, peerS] = race([ours, peer], rounds);
  return { name, value: oursS / peerS, unit: '×', most, detail: `${oursS.toFixed(3)} s against ${peerS.toFixed(3)} s` };
}

export const missing = (name, debianPackage) => ({
  name,
  detail: `not run: install the peer (apt install ${debianPackage})`,
});

const withNumpy = ['/usr/bin/python3', 'python3', 'python'].find((name) => works([name, '-c', 'import numpy']));
/** The interpreter itself: a version manager's wrapper would add its own time to the peer's. */
export const python = withNumpy && run([withNumpy, '-c', 'import sys; print(sys.executable)']).stdout.trim();
