// On the way, a change of rate in one clock looks just like the opposite change in all the others. Only the rates at
// home, and the rule that fewer changes are likelier, tell the two apart.

import type { Change, Search } from './scan-changes';

/** Changes within this share of the time away may be one and the same. */
const TOGETHER = 1 / 16;
/** What each change adds to the χ² of an account. */
const PRICE = 9;

const isBend = ({ kind }: Change): boolean => kind === 'rateChange';

function sizesOf(changes: readonly Change[], { clocks }: Search): number[] {
  return clocks.map((_, clock) => changes.reduce((sum, each) => sum + (each.clock === clock ? each.size.value : 0), 0));
}

function costOf(changes: readonly Change[], search: Search): number {
  const misfits = sizesOf(changes.filter(isBend), search).map((size, at) => {
    const { value, sigma } = search.clocks[at].rateChange;
    return (value - size) / sigma;
  });
  return Math.hypot(...misfits) ** 2 + PRICE * changes.length;
}

/** The changes of rate at about the time of one, itself included. */
export function changesBeside(changes: readonly Change[], anchor: Change, { away }: Search): Change[] {
  const reachS = TOGETHER * (away.toS - away.fromS);
  return changes.filter((each) => isBend(each) && Math.abs(each.timeS - anchor.timeS) < reachS);
}

/** The changes as they are, and then with each clock that changes at about a time taken to be the one that did not. */
function accountsAt(changes: Change[], anchor: Change, search: Search): Change[][] {
  const together = changesBeside(changes, anchor, search);
  const sizes = sizesOf(together, search);
  const others = sizes
    .filter((shift) => shift !== 0)
    .map((shift) => [
      ...changes.filter((each) => !together.includes(each)),
      ...sizes.flatMap((was, clock) => {
        const size = { ...anchor.size, value: was - shift };
        const moments = [{ ...size, timeS: anchor.timeS, weight: 1 }];
        return Math.abs(size.value) > Math.abs(shift) / 2 ? { ...anchor, clock, size, moments } : [];
      }),
    ]);
  return [changes, ...others];
}

/** A likelier way to share out the changes of rate among the clocks; undefined if there is none. */
export function reassigned(changes: Change[], search: Search): Change[] | undefined {
  const cost = (account: Change[]): number => costOf(account, search);
  const least = (accounts: Change[][], measure: (account: Change[]) => number): Change[] =>
    accounts.reduce((a, b) => (measure(b) < measure(a) ? b : a));
  const improved = (start: Change[], measure: (account: Change[]) => number): Change[] =>
    start.filter(isBend).reduce((account, anchor) => least(accountsAt(account, anchor, search), measure), start);
  // Two wrong choices can cancel at home, so that neither is mended alone. The fewest changes mend both.
  const fewest = improved(changes, ({ length }) => length);
  const best = least([improved(changes, cost), improved(fewest, cost)], cost);
  return cost(best) < cost(changes) - 1 ? best : undefined;
}
