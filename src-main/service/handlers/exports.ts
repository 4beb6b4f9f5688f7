import type { Handlers } from '../../../shared/api/call';
import type { exportCalls } from '../../../shared/api/export-calls';
import { noted } from '../../../shared/notes';
import { EXPORTERS, fileNameFor } from '../../formats/exports/exporters';
import { textOf } from '../../formats/exports/pieces';
import { analyzeTrip } from '../../analysis/analyze-trip';
import type { Workspace } from '../../analysis/workspace';

/** About 10 MB. */
const PIECES_PER_PAGE = 24;

export const exportHandlers: Handlers<typeof exportCalls, Workspace> = {
  async exportTrip({ trip, format, page }, workspace) {
    const { holds, mediaType, write } = EXPORTERS[format];
    const pieces = [...(await write(await analyzeTrip(trip, workspace), trip.name))];
    const pages = Math.ceil(pieces.length / PIECES_PER_PAGE);
    workspace.report({ label: 'Exporting', fraction: page / pages });
    const text = [...textOf(pieces.slice(page * PIECES_PER_PAGE, (page + 1) * PIECES_PER_PAGE))].join('');
    return { fileName: fileNameFor(trip.name, `${holds}.${format}`), mediaType, text, pages };
  },
  async exportReport({ project, units }, workspace) {
    const { html, notes } = await (await import('../../report/report')).buildReport(project, units, workspace);
    const fileName = fileNameFor(project.name, 'report.html');
    return { fileName, mediaType: 'text/html', text: html, ...noted(notes) };
  },
};
