import { hasProjectExtension, PROJECT_EXTENSION } from '../../shared/project/file-type';

export const fileNameOf = (path: string): string => path.replace(/^.*[/\\]/, '');

export const folderOf = (path: string): string => path.slice(0, -fileNameOf(path).length);

/** A project file's name without its extension. */
export function stemOf(path: string): string {
  return fileNameOf(hasProjectExtension(path) ? path.slice(0, -PROJECT_EXTENSION.length) : path);
}

/** A file name for a project that every system allows. */
export function fileNameFor(projectName: string): string {
  const stem = projectName.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[\s.]+/, '');
  return `${[...stem].slice(0, 60).join('').trim() || 'Untitled'}${PROJECT_EXTENSION}`;
}
