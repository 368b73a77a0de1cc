import { computed, onScopeDispose, type Ref, shallowRef, watch } from 'vue';
import { isEqual } from '../../projects/display/equal.ts';
import { messageOf } from '../../projects/display/format.ts';
import { latest } from './latest.ts';

export interface Answering<Answer> {
  /** To the question, or to an earlier one on the same subject. Never one on another. */
  readonly answer: Readonly<Ref<Answer | undefined>>;
  /** The question as it is now has neither an answer nor a failure yet. */
  readonly isBehind: Readonly<Ref<boolean>>;
  readonly failure: Readonly<Ref<string | undefined>>;
  readonly retry: () => void;
}

/** Keeps asking a question as it changes, one call at a time. Its subject is, say, a run. */
export function useAnswer<Question extends { readonly subject: string }, Answer>(
  question: () => Question | undefined,
  ask: (question: Question, last: Answer | undefined) => Promise<Answer>,
): Answering<Answer> {
  const wanted = computed(question);
  const outcome = shallowRef<{ asked: Question; answer?: Answer; failure?: string }>();
  const isCurrent = computed(() => isEqual(outcome.value?.asked, wanted.value));
  const answer = computed(() =>
    outcome.value?.asked.subject === wanted.value?.subject ? outcome.value?.answer : undefined,
  );
  let isWatched = true;

  const catchUp = latest(async () => {
    const asked = wanted.value;
    if (!isWatched || !asked || isCurrent.value) return;
    try {
      outcome.value = { asked, answer: await ask(asked, answer.value) };
    } catch (error) {
      outcome.value = { asked, failure: messageOf(error) };
    }
  });
  watch(wanted, () => void catchUp(), { immediate: true });
  onScopeDispose(() => (isWatched = false));

  return {
    answer,
    isBehind: computed(() => wanted.value !== undefined && !isCurrent.value),
    failure: computed(() => (isCurrent.value ? outcome.value?.failure : undefined)),
    retry() {
      outcome.value = undefined;
      void catchUp();
    },
  };
}
