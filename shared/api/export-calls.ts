import * as v from 'valibot';
import type { Noted } from '../notes';
import { Project, Trip } from '../project/project';
import { TripInputs } from '../project/trip-inputs';
import { UNIT_SYSTEMS } from '../units/format';
import { call } from './call';

/** Each is also the extension of its files. */
export const EXPORT_FORMATS = ['csv', 'geojson', 'gpx', 'kml'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface ExportedFile {
  /** Safe on every system, whatever the trip or project is called. */
  fileName: string;
  mediaType: string;
  text: string;
}

export const exportCalls = {
  /** A long file comes in pages, counted from 0, whose texts are to be joined. */
  exportTrip: call(
    v.object({
      trip: v.object({ name: Trip.entries.name, ...TripInputs.entries }),
      format: v.picklist(EXPORT_FORMATS),
      page: v.pipe(v.number(), v.integer(), v.minValue(0)),
    }),
  ).returns<ExportedFile & { pages: number }>(),
  exportReport: call(v.object({ project: Project, units: v.picklist(UNIT_SYSTEMS) })).returns<ExportedFile & Noted>(),
};
