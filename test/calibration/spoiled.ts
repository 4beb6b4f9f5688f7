// Spoils true trips in known ways and at random, and counts how often the error bar covers the truth.
// Usage: npx tsx test/calibration/spoiled.ts [ROUNDS] [MIXED] [FIRST_SEED]
import { median } from '../../shared/numbers/statistics';
import { table } from '../../src-main/hosts/cli/common/output';
import { isSilentlyWrong, SPOILERS, trials } from '../support/spoiled-trips';
import { TRUE_TRIPS } from '../support/true-trips';

const [rounds = 20, mixed = 1000, firstSeed = 100_000] = process.argv.slice(2).map(Number);
const outcomes = [];
for await (const { kind, spoilers, seed, refusal, errorNs, sigmas, warned } of trials({ rounds, mixed, firstSeed }))
  outcomes.push({ kind, spoilers, seed, refusal, errorNs, sigmas, warned });

function summary(label, group) {
  const answered = group.filter(({ refusal }) => !refusal);
  const share = (test) => `${Math.round((100 * answered.filter(test).length) / answered.length)} %`;
  return [
    ...[label, group.length, group.length - answered.length, share(({ warned }) => warned)],
    ...[1, 2, 3].map((most) => share(({ sigmas }) => sigmas <= most)),
    median(answered.map(({ sigmas }) => sigmas)).toFixed(2),
    answered.filter(isSilentlyWrong).length,
  ].map(String);
}

const single = outcomes.filter(({ spoilers }) => spoilers.length === 1);
const of = (group, test) => group.filter(test);
const rows = [
  ['Trials', 'Made', 'Refused', 'Warned', '1σ', '2σ', '3σ', 'Median error/σ', 'Beyond 3σ unwarned'],
  ...Object.keys(SPOILERS).map((name) =>
    summary(
      name,
      of(single, ({ spoilers }) => spoilers[0] === name),
    ),
  ),
  ...Object.keys(TRUE_TRIPS).map((name) =>
    summary(
      name,
      of(single, ({ kind, spoilers }) => kind === name && spoilers[0] !== 'sound'),
    ),
  ),
  summary(
    'one fault',
    of(single, ({ spoilers }) => spoilers[0] !== 'sound'),
  ),
  summary(
    'two or three',
    of(outcomes, ({ spoilers }) => spoilers.length > 1),
  ),
];
console.log(table(rows, 'lrrrrrrrr').join('\n'));
for (const { kind, spoilers, seed, errorNs, sigmas } of outcomes.filter(isSilentlyWrong))
  console.log(`Unwarned: ${kind}|${spoilers}|${seed} is ${errorNs.toFixed(3)} ns off, or ${sigmas.toFixed(1)}σ.`);
