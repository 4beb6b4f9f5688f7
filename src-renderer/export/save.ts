import type { ExportFormat } from '../../shared/api/export-calls';
import type { Note } from '../../shared/notes';
import type { Project } from '../../shared/project/project';
import type { TripInputs } from '../../shared/project/trip-inputs';
import type { UnitSystem } from '../../shared/units/format';
import { api } from '../state/api';
import { download } from '../ui/download';

export async function saveTrip(trip: TripInputs & { name: string }, format: ExportFormat): Promise<void> {
  const { fileName, mediaType, text, pages } = await api.exportTrip({ trip, format, page: 0 });
  // Blobs may be kept on disk, and together may be longer than any string.
  const parts = [new Blob([text])];
  for (let page = 1; page < pages; page++) parts.push(new Blob([(await api.exportTrip({ trip, format, page })).text]));
  download(fileName, new Blob(parts, { type: mediaType }));
}

/** Returns what the report had to leave out. */
export async function saveReport(project: Project, units: UnitSystem): Promise<Note[]> {
  const { fileName, mediaType, text, notes } = await api.exportReport({ project, units });
  download(fileName, new Blob([text], { type: mediaType }));
  return notes;
}
