import { SECONDS_PER_DAY } from '../../shared/units/quantities';
import type { SeriesView } from '../../shared/trip/view';
import { UNITS, type UnitSystem } from '../../shared/units/format';
import { axisFor } from './axis';
import { markup, type Html } from './html';

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [360, 132, 50, 18, 112];

interface Curve {
  title: string;
  values: number[];
  /** Each value holds until the next fix. */
  stepped?: boolean;
}

function chart({ title, values, stepped }: Curve, times: number[], timeUnit: string): Html {
  const x = axisFor(times, LEFT, WIDTH - 16, 6, 0);
  const y = axisFor(values, BOTTOM, TOP, 4);
  const moves = values.map((value, i) => {
    const [across, up] = [x.at(times[i]), y.at(value)];
    return i === 0 ? `M${across} ${up}` : stepped ? `H${across}V${up}` : `L${across} ${up}`;
  });
  const rows = y.ticks.map(
    ({ at, text, zero }) => markup`<path class="${zero ? 'zero' : 'grid'}" d="M${LEFT} ${at}H${WIDTH - 16}"/>
<text x="${LEFT - 5}" y="${at + 4}" text-anchor="end">${text}</text>`,
  );
  const columns = x.ticks.map(
    ({ at, text }, index) => markup`<path class="grid" d="M${at} ${TOP}V${BOTTOM}"/>
<text x="${at}" y="${BOTTOM + 13}" text-anchor="middle">${text}${index === x.ticks.length - 1 && ` ${timeUnit}`}</text>`,
  );
  return markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}, against time since the start">
<text class="title" x="${LEFT}" y="11">${title}</text>${rows}${columns}
<path class="line" d="${moves.filter((move, i) => move !== moves[i - 1]).join('')}"/></svg>\n`;
}

/** Height, ground speed, rate and running gain against the time since the start. */
export function charts(view: SeriesView, system: UnitSystem): Html {
  const { elapsedS } = view;
  const durationS = elapsedS[elapsedS.length - 1];
  const [timeUnit, unitS] =
    durationS > 6 * SECONDS_PER_DAY ? ['d', SECONDS_PER_DAY] : durationS > 3 * 3600 ? ['h', 3600] : ['min', 60];
  const { speed, distance } = UNITS[system];
  const height = Math.max(...view.heightM) > 200_000 ? distance : UNITS[system].height;
  const curves: Curve[] = [
    { title: `Height above sea level (${height.symbol})`, values: view.heightM.map((m) => m / height.size) },
    { title: `Ground speed (${speed.symbol})`, values: view.groundSpeedMS.map((ms) => ms / speed.size), stepped: true },
    { title: 'Rate (ns/h)', values: view.rateNsPerH, stepped: true },
    { title: 'Running gain (ns)', values: view.gainNs },
  ];
  const times = elapsedS.map((afterS) => afterS / unitS);
  return markup`<div class="charts">${curves.map((curve) => chart(curve, times, timeUnit))}</div>\n`;
}
