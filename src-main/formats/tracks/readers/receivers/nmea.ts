import { M_PER_FT, SECONDS_PER_DAY as DAY_S } from '../../../../../shared/units/quantities';
import { InputError } from '../../../../../shared/errors';
import { warning, type Note } from '../../../../../shared/notes';
import type { ReadOptions } from '../../../../../shared/project/read-options';
import type { ByteSource } from '../../../input/byte-source';
import { Skips, withWarnings } from '../../../input/skips';
import { dayOf } from '../../../table/dates';
import { countDays, givenDay, NO_DATE, placeOnDays } from '../../../table/midnight';
import { secondOfHhmmss } from '../../../table/time-formats';
import { dayStart } from '../../../text/iso-time';
import { forEachLine } from '../../../text/lines';
import { fromDegreesMinutes } from '../../angles';
import { datumBySeparation } from '../../datums';
import { verdictOf, withSoundFixes } from '../../fix-quality';
import { Columns } from '../../columns';
import { hasValues, isPosition, pickRows, rowsWhere, type FileTrack } from '../../file-track';

/** Which field of a sentence holds what. `void` is the field, and its value, that says "no fix"; `mode` may say "estimated". */
const SENTENCES: Record<
  string,
  { time: number; lat?: number; height?: number; speed?: number; mode?: number; void?: [number, RegExp] }
> = {
  GGA: { time: 1, lat: 2, height: 9, mode: 6, void: [6, /^0?$/] },
  GNS: { time: 1, lat: 2, height: 9, mode: 6, void: [6, /^N*$/] },
  RMC: { time: 1, lat: 3, speed: 7, mode: 12, void: [2, /^V$/] },
  GLL: { time: 5, lat: 1, mode: 7, void: [6, /^V$/] },
  GST: { time: 1 },
  ZDA: { time: 1 },
};
/** In GGA and GNS. Three give a position, but no height. */
const SATELLITES = 7;
/** A sentence may stand anywhere in a line, as in radio and phone logs. */
const SENTENCE = /\$([A-Z]{2}(GGA|GNS|RMC|GLL|GST|ZDA),[^*$]*)(?:\*([\dA-Fa-f]{2}))?/g;
const KEYS = ['timeS', 'latDeg', 'lonDeg', 'heightM', 'separationM', 'sigmaM', 'speedKt', 'dayS', 'mark'] as const;
type Epochs = Record<(typeof KEYS)[number], Float64Array>;

const numberIn = (field = ''): number => (/^[+-]?[\d.]{1,20}$/.test(field) ? Number(field) : NaN);

function checksumOf(body: string): number {
  let sum = 0;
  for (let at = 0; at < body.length; at++) sum ^= body.charCodeAt(at);
  return sum;
}

/** One row for each time that sentences report, with what they say together. */
function readEpochs(
  source: ByteSource,
  { checking, heedingVoid }: { checking: boolean; heedingVoid: boolean },
): { epochs: Epochs; skips: Skips; failed: number } {
  const rows = new Columns(source.name, KEYS, source.size / 70);
  const skips = new Skips('sentence');
  let [failed, summed] = [0, false];
  forEachLine(source, (text, line, unended) => {
    for (const [, body, type, checksum] of text.matchAll(SENTENCE)) {
      if (!checksum && (summed || unended)) {
        if (summed || body.split(',').length < 12) {
          if (unended) skips.cutOff(line);
          else skips.add('skipped as incomplete', line);
          continue;
        }
      } else if (checksum && checking && parseInt(checksum, 16) !== checksumOf(body)) {
        failed++;
        skips.add('skipped for a wrong checksum', line);
        continue;
      }
      summed ||= Boolean(checksum);
      const fields = body.split(',').map((field) => field.trim());
      const { time, lat, height, speed, mode, void: noFix } = SENTENCES[type];
      const timeS = secondOfHhmmss(numberIn(fields[time]));
      const angle = (field: number, negative: string): number =>
        fromDegreesMinutes(numberIn(fields[field])) * (fields[field + 1] === negative ? -1 : 1);
      const [latDeg, lonDeg] = lat ? [angle(lat, 'S'), angle(lat + 2, 'W')] : [NaN, NaN];
      if (
        Number.isNaN(timeS) ||
        (noFix && ((heedingVoid && noFix[1].test(fields[noFix[0]] ?? '')) || !isPosition(latDeg, lonDeg)))
      ) {
        skips.add('skipped for having no fix', line);
        continue;
      }
      if (rows.count === 0 || rows.data.timeS[rows.count - 1] !== timeS) {
        const added = rows.add();
        for (const key of KEYS) rows.data[key][added] = key === 'timeS' ? timeS : NaN;
      }
      const [{ data }, at] = [rows, rows.count - 1];
      if (lat && (height || Number.isNaN(data.latDeg[at]))) [data.latDeg[at], data.lonDeg[at]] = [latDeg, lonDeg];
      if (height) {
        data.heightM[at] = numberIn(fields[height]) * (/^f/i.test(fields[height + 1] ?? '') ? M_PER_FT : 1);
        data.separationM[at] = numberIn(fields[type === 'GGA' ? 11 : 10]);
      }
      if (mode && /^(6|E+N*)$/.test(fields[mode] ?? '')) data.mark[at] = verdictOf('estimated', 'words');
      else if (height && numberIn(fields[SATELLITES]) === 3) data.mark[at] = verdictOf('2D', 'words');
      if (type === 'GST') data.sigmaM[at] = numberIn(fields[8]);
      if (speed) data.speedKt[at] = numberIn(fields[speed]);
      if (type === 'RMC' && /^\d{6}$/.test(fields[9] ?? '')) data.dayS[at] = dayOf(fields[9], 'dmy');
      if (type === 'ZDA') data.dayS[at] = dayStart(numberIn(fields[4]), numberIn(fields[3]), numberIn(fields[2]));
    }
  });
  return { epochs: rows.done(), skips, failed };
}

/** Corrects the days counted from the times by the dates that sentences give, and returns the first day, if any. */
function applyDates({ timeS, dayS }: Epochs, days: Int32Array): number | undefined {
  const dated = rowsWhere(timeS.length, (row) => !Number.isNaN(dayS[row]));
  // Some receivers turn the date a moment before or after midnight.
  const clear = dated.filter((row) => timeS[row] > 2 && timeS[row] < DAY_S - 2);
  const anchors = clear.length > 0 ? clear : dated;
  if (anchors.length === 0) return undefined;
  const starts = Float64Array.from(anchors, (row) => dayS[row] - days[row] * DAY_S);
  for (let row = 0, anchor = 0; row < days.length; row++) {
    // An undated row goes with the nearer of the dated ones round it.
    const distance = (other: number): number =>
      Math.abs(((timeS[row] - timeS[anchors[other]] + 1.5 * DAY_S) % DAY_S) - DAY_S / 2);
    while (anchors[anchor + 1] <= row) anchor++;
    const nearest = anchors[anchor] < row && distance(anchor + 1) < distance(anchor) ? anchor + 1 : anchor;
    days[row] += (starts[nearest] - starts[0]) / DAY_S;
  }
  return starts[0];
}

/** NMEA 0183 sentences from a GNSS receiver. */
export function readNmea(source: ByteSource, options: ReadOptions): FileTrack {
  const strictness = { checking: true, heedingVoid: true };
  const doubts: Note[] = [];
  let read = readEpochs(source, strictness);
  // A file that was edited or made by a converter may have no right checksum, or mark no fix as valid.
  if (read.failed > 1 && read.epochs.timeS.length < read.failed / 20) {
    strictness.checking = false;
    read = readEpochs(source, strictness);
    doubts.push(warning('checksums-ignored', "The sentences' checksums are wrong throughout, and were ignored."));
  }
  if (!hasValues(read.epochs.latDeg)) {
    const voided = readEpochs(source, { ...strictness, heedingVoid: false });
    const { latDeg } = voided.epochs;
    if (new Set(latDeg.filter(Boolean)).size > 2) {
      read = voided;
      doubts.push(
        warning('no-valid-fix', 'No sentence marks its fix as valid, but the positions move, so they were used.'),
      );
    }
  }
  const { epochs, skips } = read;
  const { timeS, latDeg, lonDeg, heightM, separationM, sigmaM, speedKt, mark } = epochs;
  const warnings = [...skips.notes(), ...doubts];
  const placed = rowsWhere(timeS.length, (row) => !Number.isNaN(latDeg[row]));
  if (placed.length === 0) {
    throw new InputError(
      withWarnings(`${source.name} is an NMEA log with no fixes: the receiver had no position.`, warnings),
    );
  }
  const days = countDays(timeS);
  const ownDayS = applyDates(epochs, days);
  const dayS = ownDayS ?? givenDay(options);
  placeOnDays(timeS, days, dayS);
  const separations = separationM.some(Boolean) ? 'given' : hasValues(separationM) ? 'zero' : 'empty';
  const fileTrack: FileTrack = {
    format: 'NMEA',
    timeS,
    dated: dayS !== undefined,
    timesOfDay: ownDayS === undefined,
    receiverDates: true,
    latDeg,
    lonDeg,
    heights: [{ label: 'the GGA altitude', unit: 'm', ...datumBySeparation(separations), values: heightM }],
    heightSigma: { label: 'the GST deviation', unit: 'm', values: sigmaM },
    speed: { label: 'the RMC speed', unit: 'kt', values: speedKt },
    names: [],
    notes: dayS === undefined ? [NO_DATE, ...warnings] : warnings,
  };
  const values = Float64Array.from(placed, (row) => mark[row]);
  return withSoundFixes(pickRows(fileTrack, placed), [
    { label: "the sentences' mode and satellites", scale: 'words', values },
  ]);
}
