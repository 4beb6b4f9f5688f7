import type { Plot, PlotSeries } from '../../shared/wording/clock-plots';
import { axisFor, type Axis } from './axis';
import { markup, type Content, type Html } from './html';
import { INKS } from './inks';

const [WIDTH, LEFT, RIGHT, TOP, FOOT] = [740, 58, 732, 36, 32];
const LETTER_WIDTH = 5.8;

function drawn({ x, y, low, high, color, style }: PlotSeries, across: Axis, up: Axis): Content {
  const places = (values: number[]): string[] => values.map((value, at) => `${across.at(x[at])} ${up.at(value)}`);
  const ink = INKS[color];
  if (style === 'points') {
    const dots = places(y).map((place) => `M${place}h0`);
    return markup`<path d="${dots.join('')}" stroke="${ink}" stroke-width="2.6" stroke-linecap="round"/>\n`;
  }
  const band = low && high && [...places(low), ...places(high).reverse()].join('L');
  return [
    band && markup`<path d="M${band}Z" fill="${ink}" opacity="0.16"/>`,
    markup`<path d="M${places(y).join('L')}" fill="none" stroke="${ink}" stroke-width="1.4" stroke-dasharray="${style === 'dashed' ? '5 4' : 'none'}"/>\n`,
  ];
}

function legend(series: readonly PlotSeries[]): Content {
  let left = LEFT;
  return series
    .filter(({ label }) => label)
    .map(({ label, color, style }) => {
      const at = left;
      left += Math.round(32 + LETTER_WIDTH * label.length);
      const [dashes, size] = style === 'points' ? ['0 20', 4] : [style === 'dashed' ? '3 4' : 'none', 1.6];
      return markup`<path d="M${style === 'points' ? at + 10 : at} 24H${at + 14}" stroke="${INKS[color]}" stroke-width="${size}" stroke-linecap="round" stroke-dasharray="${dashes}"/><text x="${at + 18}" y="28">${label}</text>`;
    });
}

/** A chart as wide as the page. */
export function plot({ title, x, y, series, markers }: Plot, height = 230): Html {
  const bottom = height - FOOT;
  const across = axisFor(
    series.flatMap((each) => each.x),
    LEFT,
    RIGHT,
    10,
    0.01,
  );
  const up = axisFor(
    series.flatMap((each) => [...each.y, ...(each.low ?? []), ...(each.high ?? [])]),
    bottom,
    TOP,
    height > 180 ? 5 : 3,
  );
  const rows = up.ticks.map(
    ({ at, text }) =>
      markup`<path class="grid" d="M${LEFT} ${at}H${RIGHT}"/><text x="${LEFT - 5}" y="${at + 4}" text-anchor="end">${text}</text>`,
  );
  const columns = across.ticks.map(
    ({ at, text }) =>
      markup`<path class="grid" d="M${at} ${TOP}V${bottom}"/><text x="${at}" y="${bottom + 13}" text-anchor="middle">${text}</text>`,
  );
  const marks = markers.map((marker) => {
    const [from, to] = ('span' in marker ? marker.span : [marker.x, marker.x]).map(across.at);
    const ink = INKS[marker.color ?? 'muted'];
    const look = from === to ? markup`stroke="${ink}" stroke-dasharray="2 3"` : markup`fill="${ink}" opacity="0.12"`;
    return markup`<path d="M${from} ${TOP}V${bottom}${from !== to && `H${to}V${TOP}Z`}" ${look}/><text x="${from + 4}" y="${TOP + 11}">${marker.label}</text>`;
  });
  return markup`<svg class="block" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}: ${y.label}, against ${x.label.toLowerCase()}">
<text class="title" x="${LEFT}" y="11">${title}</text>${legend(series)}${rows}${columns}${marks}
${series.map((each) => drawn(each, across, up))}<text x="${(LEFT + RIGHT) / 2}" y="${height - 3}" text-anchor="middle">${x.label}</text>
<text transform="translate(11 ${(TOP + bottom) / 2}) rotate(-90)" text-anchor="middle">${y.label}</text></svg>\n`;
}
