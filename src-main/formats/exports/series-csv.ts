import { describeFactors } from '../../../shared/project/what-if';
import { formatUtc } from '../../../shared/time/utc';
import type { Analysis } from '../../../shared/trip/prediction';
import { DECIMALS, inPieces, plainNumber, type Piece } from './pieces';

const GAIN_DECIMALS = 6;

/** Every fix that was integrated, with the running terms. It reads back as a track. A what-if says so in a first line. */
export function* seriesCsv({ path, series, prediction: { whatIf } }: Analysis): Iterable<Piece> {
  const { track, gravityNs, speedNs, sagnacNs } = series;
  const timeColumn = path.dated ? 'time' : 'elapsed_s';
  const heightColumn = track.geoid ? 'height_ellipsoid_m' : 'height_msl_m';
  if (whatIf)
    yield `# What-if, not the real trip: ${describeFactors(whatIf).replaceAll(',', '') || 'nothing changed'}\n`;
  yield `${timeColumn},latitude,longitude,${heightColumn},gravity_ns,speed_ns,sagnac_ns,gain_ns\n`;

  const time = (timeS: number): string =>
    path.dated ? formatUtc(timeS, DECIMALS.seconds) : plainNumber(timeS - track.timeS[0], DECIMALS.seconds);
  yield* inPieces(0, track.timeS.length, (i) => {
    const cells = [
      time(track.timeS[i]),
      plainNumber(track.latDeg[i], DECIMALS.degrees),
      plainNumber(track.lonDeg[i], DECIMALS.degrees),
      plainNumber(track.heightM[i], DECIMALS.metres),
      plainNumber(gravityNs[i], GAIN_DECIMALS),
      plainNumber(speedNs[i], GAIN_DECIMALS),
      plainNumber(sagnacNs[i], GAIN_DECIMALS),
      plainNumber(gravityNs[i] + speedNs[i] + sagnacNs[i], GAIN_DECIMALS),
    ];
    return `${cells.join(',')}\n`;
  });
}
