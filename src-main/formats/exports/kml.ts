import { formatUtc } from '../../../shared/time/utc';
import type { Analysis } from '../../../shared/trip/prediction';
import { describePath } from './describe-path';
import { escapeMarkup } from './markup';
import { DECIMALS, inPieces, plainNumber, type Piece } from './pieces';

/** The path as a KML `gx:Track`, which a globe plays in time. KML joins fixes the short way, over the date line too. */
export function* kml(analysis: Analysis, name: string): Iterable<Piece> {
  const { track, seaLevelM } = analysis.series;
  const count = track.timeS.length;
  yield `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">
<Document>
<Placemark>
<name>${escapeMarkup(name)}</name>
<description>${describePath(analysis)}</description>
<Style><LineStyle><color>ffd9771f</color><width>3</width></LineStyle></Style>
<gx:Track>
<altitudeMode>absolute</altitudeMode>
`;
  yield* inPieces(0, count, (i) => `<when>${formatUtc(track.timeS[i], DECIMALS.seconds)}</when>\n`);
  yield* inPieces(0, count, (i) => {
    const [lon, lat] = [track.lonDeg[i], track.latDeg[i]].map((degrees) => plainNumber(degrees, DECIMALS.degrees));
    return `<gx:coord>${lon} ${lat} ${plainNumber(seaLevelM[i], DECIMALS.metres)}</gx:coord>\n`;
  });
  yield '</gx:Track>\n</Placemark>\n</Document>\n</kml>\n';
}
