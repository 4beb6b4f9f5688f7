import { HEAD_BYTES, looksLikeProject } from '../../shared/project/file-type';
import type { ByteSource } from '../formats/input/byte-source';
import { markedUtf16 } from '../formats/text/encoding';

/** An editor may have saved the file again as UTF-16. */
export const encodingOf = (head: Uint8Array): string => markedUtf16(head) ?? 'utf-8';

export function isProjectFile(source: ByteSource): boolean {
  const [head = new Uint8Array()] = source.chunks();
  return looksLikeProject(source.name, new TextDecoder(encodingOf(head)).decode(head.subarray(0, HEAD_BYTES)));
}
