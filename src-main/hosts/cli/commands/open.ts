import type { Command } from 'commander';

export function addOpenCommand(program: Command): void {
  program
    .command('open')
    .description('open the window; this is what happens with no command')
    .option('--no-open', 'only print the address of the window')
    .action(async () => {
      const { runBrowserHost } = await import('../../browser/host');
      await runBrowserHost();
    });
}

/** The process's arguments, with `open` put in where they name no command. */
export function withDefaultCommand(argv: readonly string[]): string[] {
  const [node, script, ...given] = argv;
  const opens = given.length === 0 || /^--(no-open|browser)$|\.flyingclock$/i.test(given[0]);
  return [node, script, ...(opens ? ['open'] : []), ...given];
}
