/** The command line. Each command is loaded only when it is asked for, to keep starting quick. */
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { messageOf } from '../projects/files/file-errors.ts';
import { InputError } from '../projects/input-error.ts';
import type { CheckOptions } from './commands/check.ts';
import type { DiagnoseOptions } from './commands/diagnose.ts';
import type { EnsembleOptions } from './commands/ensemble.ts';
import type { ExportOptions } from './commands/export.ts';
import type { RunOptions } from './commands/run.ts';
import type { VerifyOptions } from './commands/verify.ts';
import { numericsOptions, slurmOptions, wholeNumber } from './options.ts';
import { printError } from './terminal.ts';

const FAILURE = 1;
const BAD_INPUT = 2;

const INPUT = ['<INPUT>', 'a deck, a study in JSON, a project, or example:NAME'] as const;
const CASE = ['--case <NAME>', "which of a project's cases to take (default: its first)"] as const;
const THREADS = ['--threads <N>', 'the most threads to use', wholeNumber(1)] as const;

const program = new Command('octoflood')
  .description('A waterflood simulator. With no command, opens the desktop app.')
  .usage('[PROJECT] | COMMAND [options]')
  .version(manifest.version)
  .showHelpAfterError('Add --help to see what the command takes.')
  .exitOverride()
  .argument('[PROJECT]', 'a project to open')
  .action(async (project?: string) => {
    const { desktop } = await import('./commands/desktop.ts');
    await desktop(project);
  });

program
  .command('serve')
  .description('serve the app to a browser on this machine, and print its URL')
  .argument('[PROJECT]', 'a project to open')
  .option('--port <N>', 'the port to listen on; 0 takes any that is free', wholeNumber(0, 65535), 0)
  .action(async (project: string | undefined, { port }: { port: number }) => {
    const { serve } = await import('./commands/serve.ts');
    await serve(project, port);
  });

const runCommand = program
  .command('run')
  .description('run a study, and write summary.csv and run.json')
  .argument(...INPUT)
  .requiredOption('--out <DIR>', 'the folder to write to')
  .option(...CASE)
  .option(...THREADS)
  .action(async (input: string, options: RunOptions) => {
    const { run } = await import('./commands/run.ts');
    await run(input, options);
  });
for (const option of numericsOptions()) runCommand.addOption(option);

program
  .command('check')
  .description('validate and describe a study, without running it')
  .argument(...INPUT)
  .option(...CASE)
  .option('--json', 'print the study in JSON instead of describing it')
  .action(async (input: string, options: CheckOptions) => {
    const { check } = await import('./commands/check.ts');
    await check(input, options);
  });

program
  .command('import')
  .description('add a study to a project as a new case')
  .argument(...INPUT)
  .argument('<PROJECT>', 'the project, which is made if it does not exist')
  .option(...CASE)
  .action(async (input: string, project: string, options: { case?: string }) => {
    const { importStudy } = await import('./commands/import.ts');
    await importStudy(input, project, options.case);
  });

const exportCommand = program
  .command('export')
  .description(
    "write a study or its results for other programs; results are a project's latest, or are run now",
  )
  .argument(...INPUT)
  .argument(
    '<OUTPUT...>',
    'files, each in the format of its extension: curves as .csv or .xlsx, fields as .pvd (VTK), ' +
      "Eclipse's result files as .EGRID, the study as .json or .DATA, and a study report as .html",
  )
  .option(...CASE)
  .action(async (input: string, outputs: string[], options: ExportOptions) => {
    const { exportStudy } = await import('./commands/export.ts');
    await exportStudy(input, outputs, options);
  });
for (const option of numericsOptions()) exportCommand.addOption(option);

const diagnoseCommand = program
  .command('diagnose')
  .description(
    "write the tables of who floods whom; results are a project's latest, or are run now",
  )
  .argument(...INPUT)
  .requiredOption('--out <DIR>', 'the folder to write to')
  .option(...CASE)
  .option(...THREADS)
  .action(async (input: string, options: DiagnoseOptions) => {
    const { diagnose } = await import('./commands/diagnose.ts');
    await diagnose(input, options);
  });
for (const option of numericsOptions()) diagnoseCommand.addOption(option);

const ensembleCommand = program
  .command('ensemble')
  .description(
    'run a study many times over, and write the spread of its results; run it again to resume',
  )
  .argument(...INPUT)
  .argument('<DEFINITION>', 'a JSON file that says what to vary')
  .requiredOption('--out <DIR>', 'the folder to work in and write to')
  .option(...CASE)
  .option(
    '--cores <N>',
    'the most members to run at once (default: one on each core)',
    wholeNumber(1),
  )
  .option('--retry', 'run the members that failed again')
  .option('--slurm', 'run the members as a Slurm job array; any --slurm-... flag implies this')
  .option('--detach', 'leave as soon as Slurm has the jobs')
  .option('--cancel', 'cancel the jobs that were submitted from DIR')
  .action(async (input: string, definition: string, options: EnsembleOptions) => {
    const { ensemble } = await import('./commands/ensemble.ts');
    await ensemble(input, definition, options);
  });
for (const option of [...slurmOptions(), ...numericsOptions()]) ensembleCommand.addOption(option);

program
  .command('verify')
  .description('check the schemes against the figures of their papers')
  .argument('[SCHEME]', 'one scheme (default: all)')
  .option('--full', 'run every test on every level, and write verification.md with its plots')
  .option('--out <DIR>', 'the folder that --full writes to (default: the current one)')
  .action(async (scheme: string | undefined, options: VerifyOptions) => {
    const { verify } = await import('./commands/verify.ts');
    verify(scheme, options);
  });

program
  .command('slurm-task', { hidden: true })
  .description('run one member of an ensemble, as a task of a Slurm job array')
  .argument('<FOLDER>', 'the folder of its input and results')
  .argument('<VERSION>', 'the version of the Octoflood that submitted it')
  .argument('<MEMBER>', 'its number', wholeNumber(1))
  .action(async (folder: string, version: string, member: number) => {
    const { slurmTask } = await import('./commands/slurm-task.ts');
    await slurmTask(folder, version, member);
  });

function exitStatus(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  printError(messageOf(error));
  return error instanceof InputError ? BAD_INPUT : FAILURE;
}

// A reader that has seen enough, such as `head`, closes its pipe. That must not end a run.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exitCode = FAILURE;
  });
}
process.on('uncaughtException', (error) => process.exit(exitStatus(error)));

program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitStatus(error);
});
