import { InputError } from '../../../../../shared/errors';
import { readTle } from '../../../../../shared/orbit/tle-text';
import { openContent } from '../../../../formats/content/content';
import { decodeText } from '../../../../formats/text/encoding';
import { headOf } from '../../../../formats/text/windows';
import { diskSource } from '../../../../storage/disk-source';

/** The catalogue of all satellites is a tenth of this. */
const MOST_BYTES = 1e8;

/** The text of one element set from a file in any encoding. */
export async function readTleFile(path: string, satellite?: string): Promise<string> {
  const content = await openContent(diskSource(path));
  if (content.kind !== 'text' || content.source.size > MOST_BYTES) {
    throw new InputError(`${path} is not a TLE. Save the element set as plain text.`);
  }
  return readTle(decodeText(headOf(content.source, MOST_BYTES)), path, satellite).text;
}
