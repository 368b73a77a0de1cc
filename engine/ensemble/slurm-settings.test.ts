import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slurmSettingsSchema, splitWords } from './slurm-settings.ts';

test('splits at spaces, keeps quoted ones, and expands nothing', () => {
  expect(splitWords(` --a=1  --comment="it's $HOME"; '~/my apps'/*.js `)).toEqual([
    '--a=1',
    "--comment=it's $HOME;",
    '~/my apps/*.js',
  ]);
});

test('gives back any words that were quoted', () => {
  const quote = (word) => `'${word.replaceAll("'", `'"'"'`)}'`;
  fc.assert(
    fc.property(fc.array(fc.string()), (words) => {
      expect(splitWords(words.map(quote).join(' '))).toEqual(words);
    }),
    { seed: 1 },
  );
});

test.each([
  [{ options: '--qos long' }, 'not "long"'],
  [{ options: '-q long' }, 'not "-q"'],
  [{ options: '--array=1-3' }, '--array cannot'],
  [{ options: '--qos=long --test' }, '--test-only cannot'],
  [{ command: '"/apps/octoflood' }, 'quote'],
  [{ partition: 'a\nb' }, 'one line'],
  [{ minutes: -1 }, '>=0'],
])('refuses %j', (settings, message) => {
  expect(slurmSettingsSchema.safeParse(settings).error.issues[0].message).toContain(message);
});

test('takes options that only resemble the reserved ones', () => {
  const options = '--wait-all-nodes=1 --time=5 --hold --export=NONE';
  expect(slurmSettingsSchema.parse({ options }).options).toBe(options);
});
