// A project as it is saved. docs/projects.md describes the format.
import * as v from 'valibot';
import { InputError } from '../errors';
import { FileRef, Text } from './basics';
import { PROJECT_EXTENSION, PROJECT_FORMAT } from './file-type';
import { Project } from './project';

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json => typeof value === 'object' && value !== null;

/** Version 1 knew only the standard atmosphere, so its trips keep that and with it their numbers. */
function keepStandardAtmosphere(saved: Json): Json {
  const { project } = saved;
  if (!isObject(project) || !Array.isArray(project.trips)) return saved;
  const trips = project.trips.map((trip: unknown) => (isObject(trip) ? { atmosphere: 'standard', ...trip } : trip));
  return { ...saved, project: { ...project, trips } };
}

/**
 * Entry `i` turns a file of version `i + 1` into one of version `i + 2`. Any change to what a project may hold needs an
 * entry, if only `(saved) => saved`, so that older programs refuse the new files by their version.
 */
const MIGRATIONS: readonly ((saved: Json) => Json)[] = [keepStandardAtmosphere];

export const PROJECT_VERSION = MIGRATIONS.length + 1;

const SavedFile = v.object({
  ...FileRef.entries,
  /** UTF-8 text, split at each line feed. */
  lines: v.optional(v.array(v.string())),
  /** In place of `lines`: the bytes in blocks, each gzipped on its own and written in base64. */
  gzip: v.optional(v.array(v.string())),
});
export type SavedFile = v.InferOutput<typeof SavedFile>;

const SavedProject = v.object({
  format: v.literal(PROJECT_FORMAT),
  version: v.number(),
  writtenBy: v.optional(Text),
  project: Project,
  files: v.array(SavedFile),
});
export type SavedProject = v.InferOutput<typeof SavedProject>;

/** The imported files that are named anywhere in a value, each once. */
export function fileRefsIn(value: unknown): FileRef[] {
  const found = new Map<string, FileRef>();
  const visit = (part: unknown): void => {
    if (!isObject(part)) return;
    if (Object.keys(part).length === 2 && v.is(FileRef, part)) found.set(part.id, found.get(part.id) ?? part);
    else Object.values(part).forEach(visit);
  };
  visit(value);
  return [...found.values()];
}

/** The path of a field that a schema left out of its output. Saving again would lose it. */
function droppedField(given: unknown, kept: unknown): string | undefined {
  if (!isObject(given) || !isObject(kept)) return undefined;
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(kept, key)) return key;
    const inner = droppedField(value, kept[key]);
    if (inner !== undefined) return `${key}.${inner}`;
  }
  return undefined;
}

export function damaged(name: string, cause: string): InputError {
  return new InputError(`${name} is damaged: ${cause}. It was left as it is; open a backup, or mend it in an editor.`);
}

export function notAProject(name: string): InputError {
  return new InputError(
    `${name} is not a Flying Clock project. Choose a ${PROJECT_EXTENSION} file that the app saved.`,
  );
}

/** Checks a project file's JSON, and brings it up to the current version. */
export function checkSavedProject(json: unknown, name: string): SavedProject {
  if (!isObject(json) || json.format !== PROJECT_FORMAT) throw notAProject(name);
  const { version } = json;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1)
    throw damaged(name, 'its version is not a whole number from 1');
  if (version > PROJECT_VERSION)
    throw new InputError(
      `${name} was saved by a newer Flying Clock (format ${version}; this one reads up to ${PROJECT_VERSION}). ` +
        'Update the app to open it.',
    );
  const current = MIGRATIONS.slice(version - 1).reduce((saved, migrate) => migrate(saved), json);
  const checked = v.safeParse(SavedProject, current, { abortEarly: true });
  if (!checked.success) {
    const [issue] = checked.issues;
    const fault = issue.input === undefined ? 'is missing' : `is wrong (${issue.message.slice(0, 200)})`;
    throw damaged(name, `${v.getDotPath(issue)} ${fault}`);
  }
  const dropped = droppedField(current, checked.output);
  if (dropped !== undefined) throw damaged(name, `it has the unknown field ${dropped.slice(0, 200)}`);

  const { project, files } = checked.output;
  const missing = fileRefsIn(project).find(({ id }) => !files.some((file) => file.id === id));
  if (missing) throw damaged(name, `its copy of ${missing.name} is missing`);
  const twin = project.trips.find((trip, index) => project.trips.findIndex(({ id }) => id === trip.id) < index);
  if (twin) throw damaged(name, `two trips have the id ${twin.id}`);
  return checked.output;
}
