import { productName, version } from '../../package.json';
import { InputError } from '../../shared/errors';
import type { Note } from '../../shared/notes';
import { emptyProject, type Project } from '../../shared/project/project';
import { formatUtc, fromUnix } from '../../shared/time/utc';
import { formatDuration, formatUncertain, type UnitSystem } from '../../shared/units/format';
import type { Workspace } from '../analysis/workspace';
import { appendix } from './appendix';
import { measuredCells } from './comparison';
import { list, markup, table, type Html } from './html';
import { tripInks } from './inks';
import { STYLE } from './style';
import { gatherTrips, Omissions, type TripData } from './trip-data';
import { tripSection } from './trip-section';

export interface Report {
  html: string;
  /** The names of the trips that it holds. */
  trips: string[];
  /** What had to be left out, and why. The report says so too. */
  notes: Note[];
}

function summary(trips: readonly TripData[]): Html {
  const rows = trips.map((data) => {
    const { gainNs, uncertaintyNs, durationS } = data.prediction;
    return [data.trip.name, formatDuration(durationS), formatUncertain(gainNs, uncertaintyNs), ...measuredCells(data)];
  });
  const headings = ['Trip', 'Duration', 'Predicted gain', 'Measured', 'Difference'];
  return markup`<div class="block">${table(headings, rows, 'lrblr')}</div>\n`;
}

/** A project as one HTML page that needs no other file and runs no script. */
export async function buildReport(project: Project, units: UnitSystem, workspace: Workspace): Promise<Report> {
  const omissions = new Omissions();
  const trips = await gatherTrips(project, workspace, omissions);
  const reasons = omissions.notes.map(({ text }) => text);
  if (trips.length === 0) {
    throw new InputError(`There is no trip to report on. ${reasons[0] ?? 'Add one to the project first.'}`);
  }
  workspace.report({ label: 'Drawing the report' });
  const inks = tripInks(trips.map(({ prediction }) => prediction.direction));
  const sections = await Promise.all(trips.map((data, index) => tripSection(data, inks[index], units)));
  const title = project.name === emptyProject().name ? 'Clock transport report' : project.name;
  const program = `${productName} ${version}`;
  const page = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="generator" content="${program}">
<title>${title} – ${productName}</title>
<style>${STYLE}</style></head>
<body><main><h1>${title}</h1>
<p class="muted">Relativistic time gain of a carried clock. Computed by ${program} at ${formatUtc(fromUnix(Date.now() / 1000), 0)}.</p>
${list(reasons, 'warnings')}${trips.length > 1 && summary(trips)}${sections}${appendix(
    trips.map(({ trip }) => trip),
    project,
  )}</main></body></html>
`;
  return { html: page.text, trips: trips.map(({ trip }) => trip.name), notes: omissions.notes };
}
