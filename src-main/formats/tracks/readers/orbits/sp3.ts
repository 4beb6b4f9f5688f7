// The precise orbits of the IGS and of other services, versions a to d. Fields are found by their shape and not by
// their columns, which several services shift. Velocities are left unread: their unit differs from service to service.

import { InputError } from '../../../../../shared/errors';
import { assumption, warning, type Note } from '../../../../../shared/notes';
import { formatCount } from '../../../../../shared/units/format';
import type { ByteSource } from '../../../input/byte-source';
import { Skips, withWarnings } from '../../../input/skips';
import { quoted } from '../../../input/unsettled';
import { dayStart } from '../../../text/iso-time';
import { forEachLine } from '../../../text/lines';
import { headOf } from '../../../text/windows';
import type { FileTrack } from '../../file-track';
import { clockOf, OrbitFixes } from './orbit-fixes';

const FIRST_LINE = /^\s*#[a-d ][PV ]\s*(?:\d+\s+){5}[\d.]+\s+(\d+)\s+\S+\s+(\S+)/;
const TIME_SYSTEM = /^%c\s+\S+\s+\S+\s+([A-Z][A-Z1]{1,2})\s/m;
const SATELLITES = /^\+\s+(\d+)/m;
const EPOCH = /^\*\s*(\d{4})\s+(\d\d?)\s+(\d\d?)\s+(\d\d?)\s+(\d\d?)\s+(\d{0,2}\.\d+)$/;
const KM = String.raw`(-?\d{0,7}\.\d{6,9})`;
const POSITION = new RegExp(String.raw`^P([A-Z]?)\s*(\d\d?)\s*${KM}\s*${KM}\s*${KM}(?!\d)`);
const PREDICTED_COLUMN = 79;
const BYTES_PER_POSITION = 60;

/** Text that was copied from a page has no-break spaces. */
const withPlainSpaces = (text: string): string => text.replace(/\xc2?\xa0/g, ' ');

export async function readSp3(source: ByteSource): Promise<FileTrack> {
  const head = withPlainSpaces(headOf(source, 1 << 16).toString('latin1'));
  const [, epochsStated = '0', frameName = ''] = FIRST_LINE.exec(head) ?? [];
  // Versions a and b name no scale, and are in GPS time.
  const scaleName = TIME_SYSTEM.exec(head)?.[1] ?? 'GPS';
  const clock = clockOf(scaleName);
  if (!clock) throw new InputError(`${source.name} is in a time scale that is not known: ${quoted(scaleName)}.`);
  // The standard asks for Earth-fixed positions, but some programs write celestial ones and say so.
  const celestial = /^([IG]CR|EME|J2|TEME)/.test(frameName);
  const frame = celestial ? (await import('./orbit-frames')).frameOf(frameName) : undefined;
  if (celestial && !frame)
    throw new InputError(`${source.name} is in the frame ${quoted(frameName)}. Export it Earth-fixed (ITRF).`);

  const fixes = new OrbitFixes(source.name, source.size / BYTES_PER_POSITION);
  const skips = new Skips('position');
  let [timeS, epochs, predicted, ended] = [NaN, 0, 0, false];
  let inLastEpoch = 0;
  forEachLine(source, (written, line, unended) => {
    const text = withPlainSpaces(written);
    if (text.startsWith('*')) {
      const [year, month, day, hour, minute, second] = (EPOCH.exec(text) ?? []).slice(1).map(Number);
      const valid = hour <= 24 && minute <= 60 && second < 61;
      timeS = valid ? clock(dayStart(year, month, day) + hour * 3600 + minute * 60, second) : NaN;
      epochs++;
      inLastEpoch = 0;
      ended = false;
    } else if (text.startsWith('EOF')) ended = true;
    else if (text.startsWith('P') && epochs > 0) {
      const [, system, number, ...numbers] = POSITION.exec(text) ?? [];
      const [x, y, z] = numbers.map(Number);
      if (!number) return unended ? undefined : skips.add('skipped as unreadable', line, text);
      if (Number.isNaN(timeS)) return skips.add('skipped for an unreadable time', line);
      inLastEpoch++;
      // A position that is bad or absent is written as zeros.
      if (x === 0 && y === 0 && z === 0) return;
      if (text[PREDICTED_COLUMN] === 'P') predicted++;
      fixes.add(`${system || 'G'}${number.padStart(2, '0')}`, timeS, frame?.({ x, y, z }, timeS) ?? { x, y, z });
    }
  });

  const notes: Note[] = [assumption('time-scale', `The file's times are in the scale ${scaleName}.`), ...skips.notes()];
  if (predicted > 0) {
    const count = formatCount(predicted, 'position');
    notes.push(assumption('predicted-orbit', `The file marks ${count} as predicted, and not yet measured.`));
  }
  // Some services write no EOF line.
  const whole = epochs - Number(inLastEpoch < Number(SATELLITES.exec(head)?.[1]));
  if (!ended && whole < Number(epochsStated)) {
    notes.push(warning('cut-off', `The file is cut off: it has ${Math.max(0, whole)} of its ${epochsStated} epochs.`));
  }
  if (fixes.count === 0) throw new InputError(withWarnings(`${source.name} is an SP3 file with no positions.`, notes));
  return fixes.fileTrack('SP3', notes);
}
