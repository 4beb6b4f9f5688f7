import type { Terrain } from '../../../../shared/ground/terrain';
import { distinctNotes, noted, type Note } from '../../../../shared/notes';
import { heightNotes } from '../../../../shared/places/height-notes';
import type { Site } from '../../../../shared/places/named-place';
import { findPlace } from '../../../../shared/places/resolve';
import type { FileRef } from '../../../../shared/project/basics';
import type { Analysis } from '../../../../shared/trip/prediction';
import { openTerrain } from '../../../analysis/terrain';
import { bullets, section } from './output';
import type { TerrainFlags } from './place-flags';
import { diskWorkspace, fileOnDisk } from './workspace';

/** Reads the places in a command's flags, and gathers how they were understood. */
export interface PlaceReader {
  /** The elevation files, as a trip takes them. */
  files?: FileRef[];
  terrain?: Terrain;
  notes: Note[];
  read(text: string): Promise<Site>;
  /** For a place that is no trip's master, on whose height the prediction would remark itself. */
  readAndTell(text: string): Promise<Site>;
}

export async function placeReader(flags: TerrainFlags): Promise<PlaceReader> {
  const files = flags.terrain?.map(fileOnDisk);
  const terrain = await openTerrain(files, diskWorkspace);
  const notes: Note[] = [];
  async function read(text: string): Promise<Site> {
    const found = await findPlace(text, terrain);
    notes.push(...found.notes);
    return found.site;
  }
  async function readAndTell(text: string): Promise<Site> {
    const site = await read(text);
    notes.push(...(await heightNotes([site], terrain)));
    return site;
  }
  return { files, terrain, notes, read, readAndTell };
}

/** An analysis with some notes put before its own. */
export function withNotes(analysis: Analysis, notes: readonly Note[]): Analysis {
  if (notes.length === 0) return analysis;
  const all = [...distinctNotes(notes), ...analysis.prediction.notes];
  return { ...analysis, prediction: { ...analysis.prediction, ...noted(all) } };
}

export function describePlaceNotes(notes: readonly Note[]): string[] {
  const { assumptions, warnings } = noted(notes);
  return [...section('Places', bullets(assumptions)), ...section('Warnings', bullets(warnings))];
}
