import { expect, it } from 'vitest';
import { effectScope, nextTick, ref } from 'vue';
import { useAnswer } from './use-answer.ts';

function asking(first) {
  const [question, calls] = [ref(first), []];
  const ask = (asked) => {
    calls.push({ asked, ...Promise.withResolvers() });
    return calls.at(-1).promise;
  };
  return { question, calls, ...effectScope().run(() => useAnswer(() => question.value, ask)) };
}

it('skips the questions that came and went meanwhile, and keeps the last answer until the next', async () => {
  const { question, calls, answer, isBehind } = asking({ subject: 'a', step: 1 });
  for (const step of [2, 3]) {
    question.value = { subject: 'a', step };
    await nextTick();
  }
  calls[0].resolve('one');
  await expect.poll(() => calls.map(({ asked }) => asked.step)).toEqual([1, 3]);
  expect([answer.value, isBehind.value]).toEqual(['one', true]);
  calls[1].resolve('three');
  await expect.poll(() => [answer.value, isBehind.value]).toEqual(['three', false]);
});

it('never gives an answer on another subject', async () => {
  const { question, calls, answer } = asking({ subject: 'a' });
  question.value = { subject: 'b' };
  await nextTick();
  calls[0].resolve('of a');
  await expect.poll(() => calls.length).toBe(2);
  expect(answer.value).toBeUndefined();
});

it('tells of a failure, and asks again', async () => {
  const { calls, answer, failure, retry } = asking({ subject: 'a' });
  calls[0].reject(new Error('No memory'));
  await expect.poll(() => failure.value).toBe('No memory');
  retry();
  calls[1].resolve('at last');
  await expect.poll(() => [answer.value, failure.value]).toEqual(['at last', undefined]);
});
