import type { Comparison, Replay } from '../../../../../shared/api/experiment-calls';
import { PROVENANCE_LABELS, type Published } from '../../../../../shared/project/published';
import { describeFactors } from '../../../../../shared/project/what-if';
import type { Analysis, Terms } from '../../../../../shared/trip/prediction';
import { formatSigned, formatUncertain } from '../../../../../shared/units/format';
import { formatDeparture, formatPublished } from '../../../../../shared/wording/published';
import { describePrediction } from '../../common/describe-prediction';
import { bullets, section, table } from '../../common/output';

const PROSE_WIDTH = 100;

function wrap(text: string, indent = ''): string[] {
  return (text.match(new RegExp(String.raw`\S.{0,${PROSE_WIDTH}}(?=\s|$)`, 'g')) ?? []).map((line) => indent + line);
}

export function describeComparisons(comparisons: readonly Comparison[]): string[] {
  const rows = comparisons.flatMap(({ label, ours, predicted, measured }) => [
    [label, 'ours', '', ours.text],
    ...Object.entries({ predicted, measured })
      .filter(([, figure]) => figure)
      .map(([kind, figure]) => ['', kind, formatDeparture(figure, ours), formatPublished(figure)]),
  ]);
  return table([['', '', 'Minus ours', 'Portable minus master, 1σ'], ...rows], 'llrl');
}

/** The parts of the published prediction beside ours, and the single clocks. */
function publishedDetail({ predicted, clocks }: Partial<Published>, terms: Terms): string[] {
  const parts = [
    ['Gravity', predicted?.gravity, terms.gravityNs],
    ['Kinematic', predicted?.kinematic, terms.speedNs + terms.sagnacNs],
  ] as const;
  const rows = parts.flatMap(([label, theirs, oursNs]) =>
    theirs ? [[label, formatUncertain(theirs.gainNs, theirs.uncertaintyNs), `ours ${formatSigned(oursNs, 1)} ns`]] : [],
  );
  const clockRows = (clocks ?? []).map(({ name, gainNs }) => [`Clock ${name}`, `${formatSigned(gainNs)} ns`]);
  return section('As published', table([...rows, ...clockRows], 'lrl'));
}

/** What was published is of the real trips, so a what-if stands apart from it, at the top. */
function whatIfTable({ trips }: Replay, analyses: readonly Analysis[]): string[] {
  const factors = analyses[0].prediction.whatIf;
  if (!factors) return [];
  const rows = analyses.map(({ prediction }, index) => [
    trips[index].name,
    ...[prediction, prediction.whatIf?.real ?? prediction].map((gain) =>
      formatUncertain(gain.gainNs, gain.uncertaintyNs),
    ),
  ]);
  const title = `WHAT IF ${describeFactors(factors) || 'nothing changed'}`;
  return [
    title,
    ...table([['', 'What if', 'Real'], ...rows], 'lrr'),
    '',
    'The real trips against the published figures',
  ];
}

export function describeReplay(replay: Replay, analyses: readonly Analysis[]): string[] {
  const inputs = replay.inputs.flatMap(({ text, provenance }) =>
    wrap(text).map((line, index) => [index === 0 ? PROVENANCE_LABELS[provenance] : '', line]),
  );
  return [
    replay.title,
    ...wrap(replay.summary),
    '',
    ...whatIfTable(replay, analyses),
    ...describeComparisons(replay.comparisons),
    '',
    ...wrap(replay.discussion),
    ...section('Inputs', table(inputs, 'll')),
    ...section('Sources', bullets(replay.sources)),
    ...replay.trips.flatMap(({ name, published }, index) => [
      ...section(`== ${name} ==`, describePrediction(analyses[index].prediction)),
      ...(analyses[index].prediction.whatIf ? [] : publishedDetail(published ?? {}, analyses[index].prediction.terms)),
    ]),
  ];
}
