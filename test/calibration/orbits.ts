// How well sampled orbits are followed: random orbits with gaps, noise, burns and false fixes, against their true gains.
//     npx tsx test/calibration/orbits.ts [COUNT]
import { destination } from '../../shared/earth/geodesic';
import { noise, predict } from '../support/recordings';
import { flyOrbit } from '../support/true-orbits';

const COUNT = Number(process.argv[2] ?? 100);

const SPOILS = {
  'as sampled': () => ({}),
  'with gaps': (share) => {
    const gaps = [0, 1].map(() => [0.1 + 0.5 * share(), 0.3 * share()]);
    return { keep: (at) => gaps.every(([from, length]) => at < from || at > from + length) };
  },
  'with noise of 3 m to 3 km': (share) => ({ noiseM: 3 * 1000 ** share() }),
  'with a burn of 1 to 300 m/s': (share) => ({ burnMS: 300 ** share(), burnAt: 0.1 + 0.8 * share() }),
  'with a burn in a gap': (share) => ({
    burnMS: 100 ** share(),
    burnAt: 0.4 + 0.2 * share(),
    keep: (at) => at < 0.3 || at > 0.7,
  }),
  'with 3 % false fixes': () => ({ falseShare: 0.03 }),
};

async function trial(seed, spoil) {
  const random = noise(seed);
  const share = () => (random() + 1) / 2;
  const perigeeM = 3e5 * 120 ** share();
  const eccentricity = share() < 0.6 ? 0.01 * share() : 0.7 * share();
  const periodS = 5060 * ((1 + perigeeM / 6.378e6) / (1 - eccentricity)) ** 1.5;
  const stepS = perigeeM < 5e6 ? 10 : 60;
  const durationS = Math.min(2 * 86_400, periodS * (1 + 7 * share()));
  const everyS = 60 * [1, 2, 5, 15][Math.floor(4 * share())];
  const { keep = () => true, noiseM = 0, burnMS = 0, burnAt = 0, falseShare = 0 } = spoil(share);
  const burnS = 60 * Math.round((burnAt * durationS) / 60);
  const thrust = (t) => (t >= burnS && t < burnS + 120 ? burnMS / 120 : 0);
  const fixes = flyOrbit({ perigeeM, eccentricity, inclination: 1.8 * share(), durationS, stepS, thrust })
    .filter(({ t }) => t % everyS === 0 && keep(t / durationS))
    .map((fix) => ({ ...fix, ...destination(fix, 180 * random(), (share() < falseShare ? 1e5 : noiseM) * random()) }))
    .map((fix) => ({ ...fix, heightM: fix.heightM + noiseM * random() }));
  const { gainNs, budget, warnings } = await predict(fixes);
  const own = budget.filter(({ cause }) => ['route', 'gaps', 'timing'].includes(cause));
  const [errorNs, sigmaNs] = [gainNs - fixes.at(-1).gainNs, Math.hypot(...own.map((line) => line.uncertaintyNs))];
  return { seed, errorNs: Math.abs(errorNs), sigmaNs, warned: warnings.length > 0 };
}

async function main() {
  const rows = {};
  for (const [name, spoil] of Object.entries(SPOILS)) {
    const trials = [];
    for (let seed = 1; seed <= COUNT; seed++) trials.push(await trial(seed, spoil));
    const quiet = trials.filter(({ warned }) => !warned);
    const beyond = (sigmas) => quiet.filter(({ errorNs, sigmaNs }) => errorNs > sigmas * sigmaNs);
    const sorted = (key) => quiet.map((each) => Number(each[key].toPrecision(2))).sort((a, b) => a - b);
    rows[name] = {
      warned: COUNT - quiet.length,
      'beyond 2σ': beyond(2).length,
      'beyond 3σ': beyond(3).length,
      'median σ, ns': sorted('sigmaNs')[quiet.length >> 1],
      'largest σ, ns': sorted('sigmaNs').at(-1),
      'largest error, ns': sorted('errorNs').at(-1),
    };
    for (const each of beyond(3)) console.log(name, JSON.stringify(each));
  }
  console.table(rows);
}

void main();
