// A long run's record, with a line for each seed that is done. A run that was stopped goes on from it.
import { appendFileSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';

const lineOf = ({ seed, subject, outcome, ms = 0, detail = '' }) =>
  `${[seed, subject, outcome, ms.toFixed(1), JSON.stringify(detail)].join('\t')}\n`;

export function readLedger(path) {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
  return lines.map((line) => {
    const [seed, subject, outcome, ms, detail] = line.split('\t');
    return { seed: Number(seed), subject, outcome, ms: Number(ms), detail: JSON.parse(detail) };
  });
}

export function ledgerWriter(path) {
  const file = openSync(path, 'a');
  return (entry) => appendFileSync(file, lineOf(entry));
}

export const isFault = ({ outcome }) => outcome === 'fault';

/** So that they are tried again, after a mend. */
export function forgetFaults(path) {
  writeFileSync(
    path,
    readLedger(path)
      .filter((entry) => !isFault(entry))
      .map(lineOf)
      .join(''),
  );
}

/** The seeds from `from` up to, but without, `to` that have no line yet. */
export function seedsLeft(path, from, to) {
  const done = new Uint8Array(to);
  for (const { seed } of readLedger(path)) done[seed] = 1;
  return Array.from({ length: to - from }, (_, i) => from + i).filter((seed) => !done[seed]);
}
