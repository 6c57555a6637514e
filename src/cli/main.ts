import { Command, CommanderError } from 'commander';
import packageJson from '../../package.json';
import { messageOf } from '../document/text';
import { addArenaCommand } from './arena';
import { addCheckCommand } from './check';
import { asOneLine, CliError, EXIT_BAD_USAGE, EXIT_DONE, EXIT_FAILED } from './errors';
import { addListCommand } from './list';
import { addPuzzleCommand } from './puzzle';
import { addRelayCommand } from './relay';
import { addServeCommand } from './serve';
import { addSimulateCommand } from './simulate';
import { addVerifyCommand } from './verify';

function createProgram(): Command {
  // Commands made with `program.command()` inherit the exit and output settings.
  const program = new Command('shard-gambit')
    .description(packageJson.description)
    .version(packageJson.version)
    .exitOverride()
    .configureOutput({ outputError: (message, write) => write(asOneLine(message)) });

  addServeCommand(program);
  addSimulateCommand(program);
  addVerifyCommand(program);
  addCheckCommand(program);
  addArenaCommand(program);
  addPuzzleCommand(program);
  addListCommand(program);
  addRelayCommand(program);
  return program;
}

/** Tells the user what went wrong and returns the exit code. */
function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) {
    // Commander has printed its message already. It also ends --help and --version this way.
    return error.exitCode === 0 ? EXIT_DONE : EXIT_BAD_USAGE;
  }
  process.stderr.write(asOneLine(`error: ${messageOf(error)}`));
  return error instanceof CliError ? error.exitCode : EXIT_FAILED;
}

// A reader that leaves early, as `head` does, changes nothing: a server goes on serving, and any
// other command ends with its own exit code.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exit(reportFailure(error));
});
process.stderr.on('error', () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
