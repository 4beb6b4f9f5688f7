import { HEAD_BYTES, looksLikeProject } from '../../shared/project/file-type';
import type { ByteSource } from '../formats/input/byte-source';

/** An editor may have saved the file again as UTF-16. */
export function encodingOf(head: Uint8Array): string {
  return head[0] === 0xff && head[1] === 0xfe
    ? 'utf-16le'
    : head[0] === 0xfe && head[1] === 0xff
      ? 'utf-16be'
      : 'utf-8';
}

export function isProjectFile(source: ByteSource): boolean {
  const [head = new Uint8Array()] = source.chunks();
  return looksLikeProject(source.name, new TextDecoder(encodingOf(head)).decode(head.subarray(0, HEAD_BYTES)));
}
