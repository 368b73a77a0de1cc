import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { JobFolder } from '../../job-folder.ts';
import { SlurmError } from '../client.ts';

const LIVE = ['PENDING', 'RUNNING', 'REQUEUED', 'SUSPENDED'];

/**
 * Answers as Slurm's clients do, for what a real cluster of one node cannot be made to show on
 * demand: lost answers, limits that need accounting, and failing nodes.
 */
export class StandInCluster {
  name = 'north';
  config = '';
  submitLimit = Infinity;
  accounting = false;
  /** Called for each task that is live, whenever the queue is asked for. */
  advance = (task) => this.finish(task);
  /** Called after a client's work is done. It may throw in place of the answer. */
  afterCall = () => undefined;
  /** The same, before its work. */
  beforeCall = () => undefined;
  tasks = [];
  submissions = [];

  constructor(folder) {
    this.folder = new JobFolder(folder);
  }

  get live() {
    return this.tasks.filter(({ state }) => LIVE.includes(state));
  }

  startsOf(member) {
    return this.tasks.filter((task) => task.member === member).length;
  }

  finish(task) {
    this.folder.writeResult(task.member, { status: 'done', times: [0] });
    task.state = 'COMPLETED';
  }

  /** Ends a task, which the controller then forgets. */
  purge(task, state, log) {
    Object.assign(task, { state, purged: true });
    if (log) writeFileSync(join(this.folder.path, 'slurm', `${task.name}_${task.index}.log`), log);
  }

  async call(client, args) {
    const option = (name) => args.findLast((arg) => arg.startsWith(`--${name}=`))?.split('=')[1];
    this.beforeCall(client);
    const answer = this[client](option, args);
    this.afterCall(client);
    return answer;
  }

  scontrol() {
    return `ClusterName             = ${this.name}\n${this.config}`;
  }

  sbatch(option, args) {
    const script = args.find((arg) => arg.endsWith('.sh'));
    const members = /set -- ([\d ]+)/.exec(readFileSync(script, 'utf8'))[1].split(' ').map(Number);
    if (this.live.length + members.length > this.submitLimit)
      throw new SlurmError('refused', 'sbatch: error: QOSMaxSubmitJobPerUserLimit');
    const id = this.submissions.push(args);
    const job = { id, name: option('job-name'), state: 'PENDING', reason: 'Priority' };
    this.tasks.push(...members.map((member, index) => ({ ...job, member, index })));
    return `${id}\n`;
  }

  squeue(option) {
    for (const task of this.live) this.advance(task);
    return this.#list(option, ({ purged }) => !purged);
  }

  sacct(option) {
    if (!this.accounting) throw new SlurmError('refused', 'Slurm accounting storage is disabled');
    return this.#list(option, () => true);
  }

  scancel(option) {
    for (const task of this.live) if (task.name === option('name')) task.state = 'CANCELLED';
    return '';
  }

  #list(option, isListed) {
    return this.tasks
      .filter((task) => option('name').split(',').includes(task.name) && isListed(task))
      .map(({ id, index, name, state, reason }) => `${id}_${index}|${name}|${state}|${reason}\n`)
      .join('');
  }
}
