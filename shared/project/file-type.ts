// How a project file is told from other files. This stands apart from the schema, which is slower to load.

export const PROJECT_EXTENSION = '.flyingclock';
export const PROJECT_FORMAT = 'flying-clock-project';

/** How much of a file's start `looksLikeProject` needs. */
export const HEAD_BYTES = 1024;

const OPENING = new RegExp(`^\\s*\\{[^]*"format"\\s*:\\s*"${PROJECT_FORMAT}"`);

export function hasProjectExtension(name: string): boolean {
  return name.toLowerCase().endsWith(PROJECT_EXTENSION);
}

/** Whether a file is meant as a project, by its name or the text at its start. It may still be damaged. */
export function looksLikeProject(name: string, head: string): boolean {
  return hasProjectExtension(name) || OPENING.test(head);
}
