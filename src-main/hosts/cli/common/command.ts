import type { Command } from 'commander';

/**
 * Adds a subcommand with `--json`. A `command.ts` only declares arguments, and imports its `run.ts` inside its action,
 * so that a command loads nothing of the others.
 */
export function addCommand(program: Command, nameAndArguments: string, description: string): Command {
  return program.command(nameAndArguments).description(description).option('--json', 'print one JSON object');
}

/** The parser of a flag that may be given several times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
