import type { Command } from 'commander';
import { hasProjectExtension } from '../../../../../shared/project/file-type';

export function addOpenCommand(program: Command): void {
  program
    .command('open [project]')
    .description('open the window; this is what happens with no command')
    .option('--browser', 'use a browser even where Electron is installed')
    .option('--no-open', 'only serve the window and print its address')
    .action(async (projectPath: string | undefined, options: { open: boolean; browser?: boolean }) => {
      // A wrong name is better refused here than in a window.
      if (projectPath) (await import('../../../../storage/disk-source')).diskSource(projectPath);
      const { launch } = await import('../../../launch');
      await launch({ projectPath, ...options });
    });
}

/** The process's arguments, with `open` put in where they name no command. */
export function withDefaultCommand([node, script, ...given]: readonly string[]): string[] {
  const opens = given.length === 0 || ['--browser', '--no-open'].includes(given[0]) || hasProjectExtension(given[0]);
  return [node, script, ...(opens ? ['open'] : []), ...given];
}
