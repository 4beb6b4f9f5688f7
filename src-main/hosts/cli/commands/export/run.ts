import { extname } from 'node:path';
import { EXPORT_FORMATS, type ExportFormat } from '../../../../../shared/api/export-calls';
import { InputError } from '../../../../../shared/errors';
import { noted } from '../../../../../shared/notes';
import { inputsOf } from '../../../../../shared/project/trip-inputs';
import { formatCount, type UnitSystem } from '../../../../../shared/units/format';
import { EXPORTERS } from '../../../../formats/exports/exporters';
import { numberedPaths, writeOutputs, type Output } from '../../common/output-files';
import { analyzeTrip } from '../../../../analysis/analyze-trip';
import { diskSource } from '../../../../storage/disk-source';
import { chooseTrips, forTrip } from '../../common/choose-trips';
import { bullets, print, section, table, type OutputFlags } from '../../common/output';
import { loadProject } from '../../common/project-workspace';

interface OutFlags extends OutputFlags {
  out: string;
  trip?: string;
}

export interface ReportFlags extends OutFlags {
  units: UnitSystem;
}

export interface ExportFlags extends OutFlags {
  format?: string;
}

function formatOf({ format, out }: ExportFlags): ExportFormat {
  const found = EXPORT_FORMATS.find((known) => known === (format ?? extname(out).slice(1)).toLowerCase());
  if (found) return found;
  const cause = format === undefined ? `The name ${out} does not tell the format` : `"${format}" is not a format`;
  throw new InputError(`${cause}. Give --format one of ${EXPORT_FORMATS.join(', ')}.`);
}

export async function runReport(path: string, flags: ReportFlags): Promise<void> {
  if (/\.pdf$/i.test(flags.out)) {
    throw new InputError(
      `The report is HTML, not ${flags.out}. Name an .html file, and print it to PDF from a browser.`,
    );
  }
  const [file] = numberedPaths(flags.out, 1);
  const { project, workspace } = await loadProject(diskSource(path));
  const { buildReport } = await import('../../../../report/report');
  const chosen = { ...project, trips: chooseTrips(path, project.trips, flags.trip) };
  const { html, trips, notes } = await buildReport(chosen, flags.units, workspace);
  const { warnings } = noted(notes);
  await writeOutputs([{ path: file, pieces: [html] }], [path]);
  print({ file, trips, warnings, notes }, flags, () => [
    `Wrote ${file}, with ${formatCount(trips.length, 'trip')}.`,
    ...section('Warnings', bullets(warnings)),
  ]);
}

export async function runExport(path: string, flags: ExportFlags): Promise<void> {
  const format = formatOf(flags);
  const { project, workspace } = await loadProject(diskSource(path));
  const trips = chooseTrips(path, project.trips, flags.trip);
  const paths = numberedPaths(flags.out, trips.length);
  const outputs: Output[] = [];
  for (const [index, trip] of trips.entries()) {
    const analysis = await forTrip(path, trip, analyzeTrip(inputsOf(trip, project), workspace));
    outputs.push({ path: paths[index], pieces: await EXPORTERS[format].write(analysis, trip.name) });
  }
  await writeOutputs(outputs, [path]);
  const files = trips.map(({ name }, index) => ({ file: paths[index], trip: name }));
  print({ format, files }, flags, () => ['Wrote', ...table(files.map(Object.values), 'll')]);
}
