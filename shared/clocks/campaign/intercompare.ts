// What the portable clocks tell of one another on the way: who changed, and how steady each one is.

import { InputError } from '../../errors';
import { assumption, change, warning, type Note } from '../../notes';
import { formatUtc } from '../../time/utc';
import type { TimeRange } from '../../trip/track';
import { formatDuration, formatUncertain } from '../../units/format';
import { SECONDS_PER_DAY } from '../../units/quantities';
import { splitRuns } from '../gain/before-and-after';
import type { GainEstimate } from '../gain/estimate-gain';
import type { ClockFit } from '../gain/measure';
import { formatLogTime } from '../gain/time-away';
import type { Readings } from '../noise/bins';
import { rateEffect, type Uncertain } from '../noise/phase-fit';
import { screen } from '../readings/find-jumps';
import type { ClockRecord } from '../readings/record';
import type { MeasuredLine } from './budget';
import { phaseOf, type Disturbance } from './disturbances';
import { findChanges, type Found } from './find-changes';
import { changesBeside } from './reassign-changes';
import type { Change, Search } from './scan-changes';
import { shortName } from './pair-names';
import { atCommonTimes, linkedClocks, phasesOfPairs, thinned, type Pair, type SideBySide } from './side-by-side';
import { threeCorneredHat, type HatPoint } from './three-cornered-hat';

/** A clock as it was fitted alone, with `disturbances` already taken out of its record. */
export interface Member extends ClockFit {
  record: ClockRecord;
  disturbances: Disturbance[];
}

/** A log of clock `first` less clock `second`, by their places among the members. */
export interface PairRecord extends Omit<Pair, 'readings'> {
  record: ClockRecord;
}

export interface Intercompared {
  /** The readings that all the clocks share on the way. */
  count: number;
  /** The times of `offsetsNs`, on the logs' scale. */
  timeS: number[];
  clocks: {
    name: string;
    /** Its column or its file, in short. */
    label: string;
    /** The clock less the mean of all, without their rates before the trip. */
    offsetsNs: number[];
    /** By the three-cornered hat, without the changes; empty for two clocks. */
    stability: HatPoint[];
  }[];
  /** A size is in ns a day for a change of rate, and in ns for a step. */
  changes: {
    clock: string;
    kind: Change['kind'];
    timeS: number;
    utc: string | null;
    size: number;
    uncertainty: number;
  }[];
}

interface Outcome {
  summary: Intercompared | null;
  /** For each member. */
  changes: Change[][];
  /** The doubt in all the clocks' gains alike, that a change was put down to the wrong one. */
  blameSigmaNs: number;
  notes: Note[];
}

const FEWEST_READINGS = 6;
const MOST_DRAWN = 300;
/** The chance that a change is put down to the wrong clock: if no other changes with it, and if all do. */
const [MISPLACED_ALONE, MISPLACED_IN_CROWD] = [0.003, 0.1];

/** The readings within a time, without their outliers. */
function readingsDuring({ timeS, values }: ClockRecord, { fromS, toS }: TimeRange): Readings {
  const [during] = splitRuns(splitRuns([{ timeS, offsetNs: values }], fromS + 1).after, toS - 1).before;
  if (!during) return { timeS: new Float64Array(), offsetNs: new Float64Array() };
  const strays = new Set(screen(during).outliers.map((outlier) => outlier.timeS));
  const kept = (_: number, at: number): boolean => !strays.has(during.timeS[at]);
  return { timeS: during.timeS.filter(kept), offsetNs: during.offsetNs.filter(kept) };
}

/**
 * A counter started by the other clock shows every change upside down, and then seems to show more at both ends of
 * the trip. So a pair is the wrong way round if, swapped, it leaves two changes fewer.
 */
function checkSigns(
  search: Search,
  found: Found,
  pairs: readonly Pair[],
  linked: number[],
  logs: readonly PairRecord[],
): void {
  const { changes, undecided, restless } = found;
  const most = restless ? linked.length : changes.length + (undecided && linked.length === 2 ? 1 : -2);
  if (most < 0) return;
  const every = [...pairs.keys()];
  for (const swapped of every.length > 1 ? [every, ...every.map((at) => [at])] : [every]) {
    const turned = pairs.map((pair, at) =>
      swapped.includes(at) ? { ...pair, first: pair.second, second: pair.first } : pair,
    );
    const other = findChanges({ ...search, onTheWay: phasesOfPairs(turned, linked) }, most);
    if (other.restless || other.undecided) continue;
    const names = swapped.map((at) => logs[at].record.name).join(', ');
    throw new InputError(
      `The readings of ${names} fit those at home only with the other sign. Swap the two clocks of the pair.`,
    );
  }
}

function pairOf({ first, second, record }: PairRecord, members: readonly Member[], away: TimeRange): Pair {
  const two = [members[first], members[second]];
  if (record.kind !== 'phase')
    throw new InputError(`${record.name} holds frequencies. Give the clocks' time differences.`);
  const { timeS, offsetNs } = readingsDuring(record, away);
  if (timeS.length < FEWEST_READINGS) {
    throw new InputError(
      `${record.name} has fewer than ${FEWEST_READINGS} readings while the clocks were away. Check its dates.`,
    );
  }
  const [ahead, behind] = two.map(({ disturbances }) => timeS.map((atS) => phaseOf(disturbances, atS)));
  return { first, second, readings: { timeS, offsetNs: offsetNs.map((ns, at) => ns - ahead[at] + behind[at]) } };
}

function rateChangeOf({ before, after }: GainEstimate): Uncertain {
  if (!before.rate || !after.rate) return { value: 0, sigma: Infinity };
  return { value: after.rate.value - before.rate.value, sigma: Math.hypot(before.rate.sigma, after.rate.sigma) };
}

function describe({ kind, size, timeS, moments }: Change, dated: boolean): string {
  const when = formatLogTime(timeS, dated);
  if (kind === 'step') return `stepped by ${formatUncertain(size.value, size.sigma)} near ${when}`;
  const spreadS = Math.sqrt(moments.reduce((sum, each) => sum + each.weight * (each.timeS - timeS) ** 2, 0));
  return `changed its rate by ${formatUncertain(size.value, size.sigma, 'ns a day')} at ${when} ± ${formatDuration(spreadS)}`;
}

/** Each clock about the mean of all, without the rates that they had before the trip. */
function drawn(onTheWay: SideBySide, members: readonly Member[]): SideBySide {
  const { timeS, phasesNs } = thinned(onTheWay, MOST_DRAWN);
  const strayed = phasesNs.map((phaseNs, clock) => {
    const { before, after } = members[clock].estimate;
    const nsPerS = ((before.rate ?? after.rate)?.value ?? 0) / SECONDS_PER_DAY;
    return phaseNs.map((ns, at) => ns - phaseNs[0] - nsPerS * (timeS[at] - timeS[0]));
  });
  const meanNs = timeS.map((_, at) => strayed.reduce((sum, phaseNs) => sum + phaseNs[at], 0) / strayed.length);
  return { timeS, phasesNs: strayed.map((phaseNs) => phaseNs.map((ns, at) => ns - meanNs[at])) };
}

/**
 * A change of rate in one clock looks like the opposite in all the others, which would move the mean by its whole
 * effect. That is the likelier, the more of the others are found to change at about the same time.
 */
function blameDoubtNs(changes: readonly Change[], members: readonly Member[], search: Search): number {
  const bends = changes.filter(({ kind }) => kind === 'rateChange');
  const sharesNs = bends.map((bend) => {
    const others = changesBeside(bends, bend, search).filter(({ clock }) => clock !== bend.clock);
    const crowd = new Set(others.map(({ clock }) => clock)).size / (members.length - 1);
    const effectNs = bend.size.value * members[bend.clock].estimate.gainFrom(rateEffect(bend.timeS));
    return Math.sqrt(MISPLACED_ALONE + MISPLACED_IN_CROWD * crowd ** 2) * effectNs;
  });
  return Math.hypot(...sharesNs);
}

const areMany = (changes: readonly Change[], members: readonly Member[]): boolean => changes.length > members.length;

function notesOn({ changes, undecided, restless }: Found, members: readonly Member[]): Note[] {
  const { dated } = members[0].record;
  const nameOf = ({ clock }: Change): string => members[clock].record.name;
  const notes = changes.map((each) =>
    change('clock-changed', `${nameOf(each)} ${describe(each, dated)}. That is taken out.`),
  );
  if (undecided) {
    const [one, other] = undecided;
    const text = `Either ${nameOf(one)} ${describe(one, dated)}, or ${nameOf(other)} did the opposite. The readings cannot tell which, so it stays in.`;
    notes.push(warning('change-undecided', text));
  } else if (restless) {
    const text =
      'On the way the clocks strayed from one another far more than at home, and not by a few single changes. Nothing is taken out, and the uncertainty may be too small.';
    notes.push(warning('clocks-restless', text));
  } else if (areMany(changes, members)) {
    const text =
      'With more changes than clocks, some may be put down to the wrong clock, and the uncertainty is widened for that.';
    notes.push(warning('changes-many', text));
  } else if (changes.length === 0) {
    notes.push(
      assumption('no-clock-changed', 'On the way, no clock changed against the others by more than its noise.'),
    );
  }
  return notes;
}

/** `own` has the changes of each member. */
function summaryOf(
  onTheWay: SideBySide,
  members: readonly Member[],
  changes: readonly Change[],
  own: readonly Change[][],
): Intercompared {
  const { timeS, phasesNs } = onTheWay;
  const steadied = phasesNs.map((phaseNs, clock) => phaseNs.map((ns, at) => ns - phaseOf(own[clock], timeS[at])));
  const hats = members.length >= 3 ? threeCorneredHat({ timeS, phasesNs: steadied }) : [];
  const plot = drawn(onTheWay, members);
  const short = members.map(({ record }) => shortName(record.name));
  const labels = new Set(short).size === short.length ? short : members.map(({ record }) => record.name);
  return {
    count: timeS.length,
    timeS: [...plot.timeS],
    clocks: members.map(({ record }, at) => ({
      name: record.name,
      label: labels[at],
      offsetsNs: [...plot.phasesNs[at]],
      stability: hats[at] ?? [],
    })),
    changes: changes.map((each) => ({
      clock: members[each.clock].record.name,
      kind: each.kind,
      timeS: each.timeS,
      utc: members[0].record.dated ? formatUtc(each.timeS, 0) : null,
      size: each.size.value,
      uncertainty: each.size.sigma,
    })),
  };
}

export function intercompare(all: readonly Member[], logs: readonly PairRecord[]): Outcome {
  const nothing = (...notes: Note[]): Outcome => ({
    summary: null,
    changes: all.map(() => []),
    blameSigmaNs: 0,
    notes,
  });
  if (all.length < 2) return nothing();
  const away = {
    fromS: Math.max(...all.map((member) => member.away.fromS)),
    toS: Math.min(...all.map((member) => member.away.toS)),
  };
  const pairs = logs.map((log) => pairOf(log, all, away));
  const linked = pairs.length > 0 ? linkedClocks(pairs) : [...all.keys()];
  const apart = logs.find(({ first }) => !linked.includes(first));
  if (apart)
    throw new InputError(`No pair links ${apart.record.name} with the other clocks. Add one, or leave it out.`);
  // Without pairs, the clocks' own logs may go on against one reference during the trip.
  const onTheWay =
    pairs.length > 0
      ? phasesOfPairs(pairs, linked)
      : atCommonTimes(all.map(({ record }) => readingsDuring(record, away)));
  const members = linked.map((at) => all[at]);
  const unshared = warning(
    'no-common-times',
    'The clocks were not read at the same times before, during and after the trip, so they are not checked against one another.',
  );
  if (onTheWay.timeS.length < FEWEST_READINGS) return logs.length > 0 ? nothing(unshared) : nothing();
  const before = atCommonTimes(members.map(({ estimate }) => estimate.before.runs[estimate.before.runs.length - 1]));
  const after = atCommonTimes(members.map(({ estimate }) => estimate.after.runs[0]));
  if (before.timeS.length === 0 || after.timeS.length === 0) return nothing(unshared);

  const clocks = members.map(({ estimate }) => ({ noise: estimate.noise, rateChange: rateChangeOf(estimate) }));
  const search = { away, before, onTheWay, after, clocks };
  const found = findChanges(search);
  if (pairs.length > 0) checkSigns(search, found, pairs, linked, logs);
  const { changes } = found;
  changes.sort((a, b) => a.timeS - b.timeS);
  const own = members.map((_, clock) => changes.filter((each) => each.clock === clock));
  return {
    summary: summaryOf(onTheWay, members, changes, own),
    changes: all.map((_, at) => own[linked.indexOf(at)] ?? []),
    blameSigmaNs: areMany(changes, members) ? blameDoubtNs(changes, members, search) : 0,
    notes: notesOn(found, members),
  };
}

/** What taking a clock's changes out did to its gain, with the doubt in their sizes and their moments. */
export function changesLine(changes: readonly Change[], { away, estimate }: ClockFit): MeasuredLine {
  const { fromS, toS } = away;
  const [early, late] = [fromS, toS].map((timeS) => estimate.gainFrom(rateEffect(timeS)));
  let [correctionNs, variance] = [0, 0];
  for (const { kind, size, timeS, moments } of changes) {
    const lever = (atS: number): number =>
      kind === 'step' ? 1 : early + ((late - early) * (atS - fromS)) / (toS - fromS);
    const takenNs = size.value * lever(timeS);
    correctionNs -= takenNs;
    for (const { weight, value, sigma, timeS: atS } of moments) {
      variance += weight * ((value * lever(atS) - takenNs) ** 2 + (sigma * lever(atS)) ** 2);
    }
  }
  return { cause: 'changes', name: 'Changes on the way', type: 'A', correctionNs, uncertaintyNs: Math.sqrt(variance) };
}
