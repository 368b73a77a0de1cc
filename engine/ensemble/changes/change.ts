import type { Study } from '../../study/study.ts';

/** Gives a study with one parameter at `value`. It shares all that stays the same. */
export type Change = (study: Study, value: number, target?: string) => Study;
