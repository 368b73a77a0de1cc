import { z } from 'zod';
import { optionHelp } from '../study/numerics.ts';

/** Slurm and the kernel end a text at a null, and a line break is never meant. */
const line = z.string().regex(/^\P{Cc}*$/u, 'This must be one line of text.');

const WORDS = /^(?:[^'"]|'[^']*'|"[^"]*")*$/;
const words = line.regex(WORDS, 'A quote is not closed.');

/** Splits at spaces, except within quotes. Nothing else that a shell would do is done. */
export function splitWords(text: string): string[] {
  return (text.match(/(?:[^\s'"]|'[^']*'|"[^"]*")+/g) ?? []).map((word) =>
    word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'),
  );
}

/** Following the jobs depends on the first of these, and the others submit nothing. */
const RESERVED = [
  ...['--array', '--job-name', '--chdir', '--output', '--error', '--wait', '--wrap'],
  ...['--test-only', '--help', '--usage', '--version'],
];

const sbatchOptions = words.superRefine((text, context) => {
  for (const word of splitWords(text)) {
    // sbatch takes the start of an option's name for the whole.
    const reserved = RESERVED.find((option) => option.startsWith(word.split('=')[0]));
    if (!/^--[a-z]/.test(word)) {
      context.addIssue(
        `Write each option in full and as one word, such as --qos=long, not "${word}".`,
      );
    } else if (reserved) {
      context.addIssue(`${reserved} cannot be used here.`);
    }
  }
});

/** An empty text or a zero leaves the choice to the cluster. */
export const slurmSettingsSchema = z.strictObject({
  partition: line.default('').register(optionHelp, {
    label: 'Partition',
    help: "The queue to which members go. Empty takes the cluster's default.",
  }),
  account: line.default('').register(optionHelp, {
    label: 'Account',
    help: 'The account that is charged. Empty takes your default.',
  }),
  minutes: z.int().min(0).max(525_600).default(0).register(optionHelp, {
    label: 'Time limit (minutes)',
    help: "How long one member may run before Slurm ends it. 0 takes the partition's default.",
  }),
  megabytes: z.int().min(0).max(1_048_576).default(0).register(optionHelp, {
    label: 'Memory (MB)',
    help: "The memory that one member asks for. 0 takes the partition's default.",
  }),
  atOnce: z.int().min(0).max(1_000_000).default(0).register(optionHelp, {
    label: 'Most members at once',
    help: 'How many members may run at the same time. 0 leaves it to the cluster.',
  }),
  folder: line.default('').register(optionHelp, {
    label: 'Shared folder',
    help:
      "Where members read their input and write their results. The cluster's nodes must see it under the same path. " +
      'Empty takes the folder of the project, or of the output.',
  }),
  command: words.default('').register(optionHelp, {
    label: 'Octoflood on the nodes',
    help:
      'The command that starts the same version of Octoflood on a node, such as /apps/octoflood/bin/octoflood. ' +
      'Empty takes this installation, which the nodes must then see under the same path.',
  }),
  options: sbatchOptions.default('').register(optionHelp, {
    label: 'More sbatch options',
    help: 'Whatever else the cluster asks for, such as --qos=long --constraint=avx2.',
  }),
});

export type SlurmSettings = z.infer<typeof slurmSettingsSchema>;
