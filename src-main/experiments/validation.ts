import type { Comparison, Replay } from '../../shared/api/experiment-calls';
import { formatDeparture, formatPublished } from '../../shared/wording/published';

const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

function comparisonRow({ label, ours, predicted, measured }: Comparison): string {
  const figures = [predicted, measured].flatMap((figure) => [formatPublished(figure), formatDeparture(figure, ours)]);
  return row([label, ours.text, ...figures]);
}

/** The text of docs/validation.md. */
export function validationPage(replays: readonly Replay[]): string {
  return `# Validation

Flying Clock against the published figures of ${replays.length} experiments. \`npm run docs:validation\` writes this page, and
a test fails if it is out of date. \`flying-clock replay --all\` prints the same figures.

Gains and rates are portable minus master, and uncertainties are 1σ. Δ is the published figure minus ours, in units of
their joint uncertainty, or in per cent for a round figure. No flight log was at hand, so every trip is a
reconstruction, and some inputs of each are model-recalled or assumed: [experiments.md](experiments.md) says how that
enters our error bar.

${row(['Trip', 'Ours', 'Published prediction', 'Δ', 'Measured', 'Δ'])}
|---|--:|--:|--:|--:|--:|
${replays.flatMap(({ comparisons }) => comparisons.map(comparisonRow)).join('\n')}

## How ours stands to each

${replays.map(({ title, name, discussion }) => `- **${title}** (\`${name}\`). ${discussion}`).join('\n')}
`;
}
