// How often the true gain lies within the stated uncertainty, for logs that wrap, are joined or are in common view,
// and how often readings that do not wrap are taken to. Run: npx tsx test/calibration/logs.ts [campaigns]
import { findPeriod } from '../../shared/clocks/readings/wrap-period';
import { normalSource, shareWithin } from '../support/clocks';
import { campaign, CAMPAIGNS, errorsInSigmas } from '../support/log-campaigns';

const count = Number(process.argv[2] ?? 400);
const percent = (share) => `${(100 * share).toFixed(1)} %`;

/** Logs with a phase step or an outlier of a round size, which are the likeliest to pass for a wrap. */
function falseWraps() {
  const found = Array.from({ length: 10 * count }, (_, seed) => {
    const normal = normalSource(-seed - 1);
    const { timeS, values } = campaign(seed, { gainNs: 60 * normal(), nsPerDay: 10 * normal() });
    const [from, sizeNs] = [1 + (seed % 280), [-200, -100, -50, 50, 100][seed % 5]];
    const offsetNs = values.map((ns, i) => ns + (i === from || (seed % 2 && i > from) ? sizeNs : 0));
    return findPeriod({ timeS, offsetNs });
  });
  const taken = (sure) => found.filter((each) => each?.sure === sure).length;
  console.log(
    `Of ${found.length} round steps and outliers, taken for a wrap: ${taken(false)} with a warning, ${taken(true)} without`,
  );
}

async function main() {
  for (const [name, make] of Object.entries(CAMPAIGNS)) {
    const errors = await errorsInSigmas(make, count);
    console.log(
      `${name}: ${[1, 2, 4].map((limit) => `${percent(shareWithin(errors, limit))} within ${limit}σ`).join(', ')}`,
    );
  }
  falseWraps();
}

void main();
