/** An engine process that is killed by the member whose number is in DOOMED_MEMBER. */
import '../../cli/engine-child.ts';

process.on('message', ({ kind, input }) => {
  if (kind === 'member' && String(input.member) === process.env.DOOMED_MEMBER)
    process.kill(process.pid, 'SIGKILL');
});
