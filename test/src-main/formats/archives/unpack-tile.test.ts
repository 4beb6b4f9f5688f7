import { expect, test } from 'vitest';
import heights from '../../../../shared/ground/grid/heights-9.table.json';
import * as script from '../../../../shared/ground/unpack';
import places from '../../../../shared/places/gazetteer/places-3.table.json';
import * as node from '../../../../src-main/formats/archives/unpack-tile';

test('the build unpacks tiles as the source does', () => {
  expect(Object.keys(node).sort()).toEqual(Object.keys(script).sort());
  for (const tile of ['', ...heights]) expect(node.unpackTile(tile).equals(script.unpackTile(tile))).toBe(true);
  for (const tile of places) expect(node.unpackText(tile)).toBe(script.unpackText(tile));
});
