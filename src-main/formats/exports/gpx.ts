import { formatUtc } from '../../../shared/time/utc';
import type { Analysis } from '../../../shared/trip/prediction';
import { describePath } from './describe-path';
import { escapeMarkup } from './markup';
import { DECIMALS, inPieces, plainNumber, type Piece } from './pieces';

/** GPX 1.1 takes longitudes from −180° up to, but without, 180°. */
function longitude(lonDeg: number): string {
  const text = plainNumber(lonDeg, DECIMALS.degrees);
  return text === '180' ? '-180' : text;
}

/** The path as one GPX 1.1 track. */
export function* gpx(analysis: Analysis, name: string): Iterable<Piece> {
  const { track, seaLevelM } = analysis.series;
  yield `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="Flying Clock" xmlns="http://www.topografix.com/GPX/1/1">
<trk>
<name>${escapeMarkup(name)}</name>
<desc>${describePath(analysis)}</desc>
<trkseg>
`;
  yield* inPieces(0, track.timeS.length, (i) => {
    const position = `lat="${plainNumber(track.latDeg[i], DECIMALS.degrees)}" lon="${longitude(track.lonDeg[i])}"`;
    const [height, time] = [plainNumber(seaLevelM[i], DECIMALS.metres), formatUtc(track.timeS[i], DECIMALS.seconds)];
    return `<trkpt ${position}><ele>${height}</ele><time>${time}</time></trkpt>\n`;
  });
  yield '</trkseg>\n</trk>\n</gpx>\n';
}
