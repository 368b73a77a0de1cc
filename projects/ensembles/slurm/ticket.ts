import { z } from 'zod';
import type { Ticket } from '../runner.ts';

const arraySchema = z.object({
  /**
   * The job's name, by which it is followed and cancelled. Unlike an id, it is never given to
   * another job, and it is saved before Slurm is asked, so a lost answer loses no job.
   */
  name: z.string().regex(/^octoflood-[0-9a-f]+$/),
  /** Null until Slurm has confirmed that it has the job. */
  id: z.int().positive().nullable(),
  /** Who submitted it, since a colleague may open the project. */
  user: z.int().nonnegative(),
  /** Where `sbatch` sent it, if it said. */
  cluster: z.string().nullable(),
  /** The member of each task, or null once nothing more is expected of that task. */
  members: z.array(z.int().positive().nullable()),
});

const ticketSchema = z.object({
  /** The cluster of the machine that submitted. */
  home: z.string().nullable(),
  arrays: z.array(arraySchema),
  /** How often each member has ended without a result. */
  misses: z.record(z.string(), z.int()),
});

export type JobArray = z.infer<typeof arraySchema>;
export type SlurmTicket = z.infer<typeof ticketSchema>;

export function readTicket(ticket: Ticket): SlurmTicket {
  if (ticket === null) return { home: null, arrays: [], misses: {} };
  const { data } = ticketSchema.safeParse(ticket);
  if (!data) throw new Error("The record of this ensemble's Slurm jobs is damaged.");
  return data;
}

/** One member's place in a job array. */
export interface Task {
  readonly array: JobArray;
  readonly index: number;
  readonly member: number;
}

export function tasksOf({ arrays }: SlurmTicket): Task[] {
  return arrays.flatMap((array) =>
    array.members.flatMap((member, index) => (member === null ? [] : { array, index, member })),
  );
}

/** Forgets these tasks, and the arrays that have no others. */
export function release(ticket: SlurmTicket, tasks: readonly Task[]): void {
  for (const { array, index } of tasks) array.members[index] = null;
  ticket.arrays = ticket.arrays.filter(({ members }) => members.some((member) => member !== null));
}
