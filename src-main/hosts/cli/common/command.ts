import type { Command } from 'commander';

/**
 * Adds a subcommand with `--json`. Files in `commands/` only declare arguments, and import what they run inside
 * their action, so that a command loads nothing of the others.
 */
export function addCommand(program: Command, nameAndArguments: string, description: string): Command {
  return program.command(nameAndArguments).description(description).option('--json', 'print one JSON object');
}
