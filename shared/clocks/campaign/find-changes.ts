// The correlated rate-change method of Hafele and Keating. Relativity moves all the clocks on board alike, so it is
// absent from their differences. A change of rate in one clock bends every difference that holds it, and no other.

import { reassigned } from './reassign-changes';
import { scanner, type Change, type Search, type Suspicion } from './scan-changes';

export interface Found {
  changes: Change[];
  /** A change that two clocks explain about as well, as each would have it. The search ends there. */
  undecided?: [Change, Change];
  /** There are too many to be single events, so none is given. */
  restless?: boolean;
}

/** Chance has some hundred tries: every moment, in every clock. */
const LEAST_SIGMAS = 4.5;
const KEPT_SIGMAS = 3;
/** In χ²: within the first, the rates against the master are heard too; within the second, nothing is decided. */
const [CLOSE, TIED] = [9, 4];
/** In χ²: what two changes must gain over one. */
const SPELL_PRICE = 6;
const MOST_CHANGES_EACH = 4;
const SETTLING_ROUNDS = 2;

/** How much better a change explains its clock's rates against the master, in χ². */
function supportAtHome({ kind, clock, size }: Change, known: readonly Change[], { clocks }: Search): number {
  if (kind === 'step') return 0;
  const explained = known.filter((change) => change.clock === clock && change.kind === 'rateChange');
  const { value, sigma } = clocks[clock].rateChange;
  const rest = explained.reduce((left, change) => left - change.size.value, value);
  return (rest ** 2 - (rest - size.value) ** 2) / sigma ** 2;
}

const mostSigmas = (changes: readonly Change[]): number => Math.max(...changes.map(({ sigmas }) => sigmas));

/** The likeliest of the clocks' changes, and then any that another clock would explain nearly as well. */
function ranked(changes: readonly Change[], support: (change: Change) => number): { change: Change; score: number }[] {
  return changes
    .filter(({ sigmas }) => sigmas ** 2 > mostSigmas(changes) ** 2 - CLOSE)
    .map((change) => ({ change, score: change.sigmas ** 2 + support(change) }))
    .sort((a, b) => b.score - a.score);
}

/** The changes of rate and the steps that single clocks made on the way, the plainest first. */
export function findChanges(search: Search, mostChanges = MOST_CHANGES_EACH * search.clocks.length): Found {
  const scan = scanner(search);
  const look = (known: readonly Change[]): Suspicion[] => search.clocks.map((_, clock) => scan(clock, known));
  /** Each change was chosen without those found since. It may now move, pass to another clock, or be needless. */
  const settled = (changes: Change[]): Change[] => {
    for (let round = 0; round < SETTLING_ROUNDS && changes.length > 1; round++) {
      for (const old of [...changes]) {
        const at = changes.indexOf(old);
        const rest = changes.toSpliced(at, 1);
        const [{ change }] = ranked(
          look(rest).map(({ single }) => single),
          (each) => supportAtHome(each, rest, search),
        );
        changes.splice(at, 1, ...(change.sigmas >= KEPT_SIGMAS ? [change] : []));
      }
    }
    return changes;
  };

  let changes: Change[] = [];
  let undecided: Found['undecided'];
  // Settling may drop as many as are added, so the turns are counted too.
  for (let turn = 0; changes.length <= mostChanges && turn <= 2 * mostChanges + 1; turn++) {
    const suspicions = look(changes);
    const singles = suspicions.map(({ single }) => single);
    const spells = suspicions.map(({ spell }) => spell());
    const starts = spells.map(([start]) => start);
    const lasting = mostSigmas(starts) ** 2 < Math.max(mostSigmas(singles), LEAST_SIGMAS) ** 2 + SPELL_PRICE;
    if (!lasting || mostSigmas(singles) >= LEAST_SIGMAS) {
      const known = changes;
      const [first, second] = lasting
        ? ranked(singles, (each) => supportAtHome(each, known, search))
        : ranked(starts, () => 0);
      undecided = second && first.score - second.score < TIED ? [first.change, second.change] : undefined;
      if (!undecided) {
        changes = settled([...changes, ...(lasting ? [first.change] : spells[first.change.clock])]);
        continue;
      }
    } else undecided = undefined;
    const shared = reassigned(changes, search);
    if (!shared) return { changes, undecided };
    changes = settled(shared);
  }
  return { changes: [], restless: true };
}
