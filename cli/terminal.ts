/** Results go to standard output; progress, warnings and errors go to standard error. */
import { DAY, describeCount } from '../engine/study/units.ts';

const ERASE_LINE = '\r\u001b[K';

/** Text from a user's file must not be able to drive the terminal. */
function line(text: string): string {
  return `${text.replace(/(?![\n\t])\p{Cc}/gu, '�')}\n`;
}

export function print(text: string): void {
  process.stdout.write(line(text));
}

/** Takes the place of the progress bar, which is drawn again below it. */
export function printNote(text: string): void {
  process.stderr.write((process.stderr.isTTY ? ERASE_LINE : '') + line(text));
}

export function printWarning(text: string): void {
  printNote(`warning: ${text}`);
}

export function printError(text: string): void {
  printNote(`error: ${text}`);
}

export function counted(count: number, noun: string): string {
  return `${describeCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function inDays(seconds: number): string {
  return String(Number((seconds / DAY).toPrecision(6)));
}

const BAR_WIDTH = 30;
const REDRAW_INTERVAL_MS = 100;

/** A bar on a terminal. In a file or a pipe, a line for each tenth of the way. */
export function progressBar(endTime: number): (time: number) => void {
  let drawnAt = -Infinity;
  let tenthsShown = 0;
  return (time) => {
    const share = time / endTime;
    const percent = String(Math.floor(100 * share)).padStart(3);
    const text = `${percent}%  day ${inDays(time)} of ${inDays(endTime)}`;
    if (!process.stderr.isTTY) {
      if (Math.floor(10 * share) > tenthsShown) printNote(text);
      tenthsShown = Math.floor(10 * share);
    } else if (performance.now() - drawnAt >= REDRAW_INTERVAL_MS) {
      drawnAt = performance.now();
      const bar = '█'.repeat(Math.round(BAR_WIDTH * share)).padEnd(BAR_WIDTH, '░');
      // A line that wrapped could not be erased.
      const width = Math.max(process.stderr.columns - 1, BAR_WIDTH);
      process.stderr.write(ERASE_LINE + `${bar} ${text}`.slice(0, width));
    }
  };
}
