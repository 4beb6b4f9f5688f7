import type { Command } from 'commander';
import { addCommand } from '../../common/command';
import type { ExportFlags } from './run';

export function addExportCommand(program: Command): void {
  addCommand(program, 'export <project>', "write a project's trips as CSV, GeoJSON, GPX or KML")
    .requiredOption('--out <file>', 'the file to write (several trips: out-1.gpx, out-2.gpx, …)')
    .option('--format <format>', 'csv, geojson, gpx or kml (default: the extension of --out)')
    .option('--trip <trip>', 'only this trip, by its name or its number from 1')
    .action(async (path: string, flags: ExportFlags) => (await import('./run')).runExport(path, flags));
}
