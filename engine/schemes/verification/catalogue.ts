import { LIU_MIAO_ZHANG } from '../acceptance/liu-miao-zhang.ts';
import { MIAO_WU_YAO } from '../acceptance/miao-wu-yao.ts';
import { WU } from '../acceptance/wu.ts';
import { ZHANG_SU_WU } from '../acceptance/zhang-su-wu.ts';
import type { AcceptanceTest } from './acceptance.ts';

/** Each paper's tests, in the papers' order. */
const PAPERS: readonly (readonly AcceptanceTest[])[] = [
  MIAO_WU_YAO,
  LIU_MIAO_ZHANG,
  ZHANG_SU_WU,
  WU,
];

export const ACCEPTANCE_TESTS = PAPERS.flat();
