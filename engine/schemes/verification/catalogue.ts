import type { AcceptanceTest } from './acceptance.ts';

/** Each paper's tests, in the papers' order. */
const PAPERS: readonly (readonly AcceptanceTest[])[] = [];

export const ACCEPTANCE_TESTS = PAPERS.flat();
