import fc from 'fast-check';
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../shared/errors';
import { fileRefsIn } from '../../../shared/project/saved';
import { memorySource } from '../../../src-main/formats/input/byte-source';
import { isProjectFile } from '../../../src-main/storage/is-project';
import { readProject } from '../../../src-main/storage/read-project';
import { writeProject } from '../../../src-main/storage/write-project';
import { scratchFolder } from '../../support/cli';
import { SEEDED } from '../../support/numbers';
import { projectOf, refOf } from '../../support/projects';

const TRACK = Buffer.from('time,lat,lon,alt\n2025-03-01T00:00:00Z,51,0,10\n2025-03-01T01:00:00Z,52,0,10\n');

async function saved(...contents) {
  const refs = contents.map((bytes, index) => refOf(`file-${index}`, bytes));
  const path = join(scratchFolder(), 'a.flyingclock');
  const project = projectOf(refs);
  await writeProject(path, project, ({ id, name }) =>
    memorySource(name, contents[refs.findIndex((ref) => ref.id === id)]),
  );
  return { text: readFileSync(path, 'utf8'), project, refs };
}

const read = (content) => readProject(memorySource('a.flyingclock', Buffer.from(content)));
const bytesOf = (source) => Buffer.concat([...source.chunks()]);

describe('a saved project gives back its files byte for byte', () => {
  test.each([
    ['plain text', TRACK, 'lines'],
    ['a byte-order mark and CR LF', Buffer.from('\ufeffa,b\r\n1,2\r\n\r'), 'lines'],
    ['text like a compressed block', Buffer.from('H4sIAAAA\n"H4sIAAAA"\n\u2028"H4sI"'), 'lines'],
    ['an empty file', Buffer.alloc(0), 'lines'],
    ['a legacy code page', Buffer.from('H\xf6he', 'latin1'), 'gzip'],
    ['UTF-16', Buffer.from('time', 'utf16le'), 'gzip'],
    ['large text', Buffer.from('1,2,3,4\n'.repeat(700_000)), 'gzip'],
    ['large binary', randomBytes(3_000_000), 'gzip'],
  ])('%s', async (_kind, bytes, field) => {
    const { text, project, refs } = await saved(bytes);
    expect(Object.keys(JSON.parse(text).files[0])).toEqual(['id', 'name', field]);
    const opened = await read(text);
    expect(opened.project).toEqual(project);
    expect(opened.files.get(refs[0].id).size).toBe(bytes.length);
    expect(bytesOf(opened.files.get(refs[0].id)).equals(bytes)).toBe(true);
  });

  test('any text or bytes', async () => {
    const content = fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array()).map((value) => Buffer.from(value));
    await fc.assert(
      fc.asyncProperty(content, async (bytes) => {
        const { text, refs } = await saved(TRACK, bytes);
        expect(bytesOf((await read(text)).files.get(refs[1].id))).toEqual(bytes);
      }),
      SEEDED,
    );
  });
});

test('the file is ordinary indented JSON, holds a shared file once, and its blocks join into one gzip', async () => {
  const binary = randomBytes(2_500_000);
  const { text } = await saved(TRACK, binary, TRACK);
  const json = JSON.parse(text);
  expect(`${JSON.stringify(json, null, 2)}\n` === text).toBe(true);
  expect(json.files).toHaveLength(2);
  expect(json.files[0].lines[0]).toBe('time,lat,lon,alt');
  const blocks = json.files[1].gzip.map((block) => Buffer.from(block, 'base64'));
  expect(gunzipSync(Buffer.concat(blocks)).equals(binary)).toBe(true);
});

test.each([
  ['on one line', (text) => JSON.stringify(JSON.parse(text))],
  ['with CR LF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('a project saved again %s opens the same', async (_how, resave) => {
  const { text, project } = await saved(TRACK, randomBytes(100));
  expect((await read(resave(text))).project).toEqual(project);
  expect(isProjectFile(memorySource('renamed.json', Buffer.from(resave(text))))).toBe(true);
});

test('other files are not taken for projects', () => {
  for (const content of [TRACK, '', '{"type":"FeatureCollection"}', 'a,"format":"flying-clock-project"'])
    expect(isProjectFile(memorySource('a.json', Buffer.from(content)))).toBe(false);
});

const edited = (edit) => (text) => {
  const json = JSON.parse(text);
  edit(json);
  return JSON.stringify(json, null, 2);
};
const SWELLING = gzipSync(Buffer.alloc(20 << 20)).toString('base64');

test.each([
  [() => '', 'is damaged: it is empty'],
  [() => TRACK, 'is not a Flying Clock project'],
  [() => '{"type": "FeatureCollection"}', 'is not a Flying Clock project'],
  [() => Buffer.from([0x7b, 0xff, 0xff]), 'it is not UTF-8 text'],
  [() => `{"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, 'nested too deeply'],
  [(text) => text.slice(0, text.length / 2), 'it is cut off'],
  [(text) => text.replace(/("version": \d+),/, '$1'), 'not valid JSON at line 4'],
  [edited((json) => Object.assign(json, { version: 99, project: 'new' })), 'saved by a newer Flying Clock (format 99'],
  [edited((json) => (json.version = '1')), 'its version is not a whole number'],
  [edited((json) => delete json.project.trips[0].name), 'project.trips.0.name is missing'],
  [edited((json) => (json.project.trips[0].path.heightSigmaM = -1)), 'project.trips.0.path.heightSigmaM is wrong'],
  [edited((json) => (json.project.trips[0].mesurement = {})), 'unknown field project.trips.0.mesurement'],
  [edited((json) => (json.project.trips[1].id = 'trip-0')), 'two trips have the id trip-0'],
  [edited((json) => json.files.pop()), 'its copy of file-1 is missing'],
  [(text) => text.replace(',52,', ',53,'), 'its copy of file-0 does not match its checksum'],
  [edited((json) => (json.files[1].gzip = ['H4sIAAAA'])), 'its copy of file-1 does not match'],
  [edited((json) => (json.files[1].gzip = [SWELLING])), 'its copy of file-1 does not match'],
])('refusal %#', async (spoil, cause) => {
  const { text } = await saved(TRACK, Buffer.from([0, 1, 2]));
  const error = await read(spoil(text)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(/^a\.flyingclock /);
  expect(error.message).toContain(cause);
});

test('a project that is cut off anywhere is refused', async () => {
  const { text } = await saved(TRACK, Buffer.from([0, 1, 2]));
  for (let length = 0; length < text.length - 1; length += 7)
    await expect(read(text.slice(0, length))).rejects.toBeInstanceOf(InputError);
});

test('a copy that has gone bad is not saved', async () => {
  const folder = scratchFolder();
  const saving = writeProject(join(folder, 'a.flyingclock'), projectOf([refOf('a.csv', TRACK)]), ({ name }) =>
    memorySource(name, TRACK.subarray(1)),
  );
  await expect(saving).rejects.toThrow("The app's copy of a.csv is damaged");
  expect(readdirSync(folder)).toEqual([]);
});

test('files are found by their shape at any depth', () => {
  const [a, b] = [refOf('a', 'a'), refOf('b', 'b')];
  const value = { logs: [{ deep: { file: a } }, b, a], trip: { id: 'trip-1', name: 'not a file' } };
  expect(fileRefsIn(value)).toEqual([a, b]);
});
