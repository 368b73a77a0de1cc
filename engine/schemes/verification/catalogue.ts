import { KONG_HONG_YUAN_SHENG } from '../acceptance/kong-hong-yuan-sheng.ts';
import { LAN_DONG } from '../acceptance/lan-dong.ts';
import { LE_POTIER } from '../acceptance/le-potier.ts';
import { LIPNIKOV_SVYATSKIY_VASSILEVSKI } from '../acceptance/lipnikov-svyatskiy-vassilevski.ts';
import { LIU_MIAO_ZHANG } from '../acceptance/liu-miao-zhang.ts';
import { MIAO_WU_YAO } from '../acceptance/miao-wu-yao.ts';
import { NIKITIN_VASSILEVSKI } from '../acceptance/nikitin-vassilevski.ts';
import { SUN_WU_ZHANG } from '../acceptance/sun-wu-zhang.ts';
import { VASSILEVSKI_ET_AL } from '../acceptance/vassilevski-et-al.ts';
import { WU } from '../acceptance/wu.ts';
import { ZHANG_SU_WU } from '../acceptance/zhang-su-wu.ts';
import type { AcceptanceTest } from './acceptance.ts';

/** Each paper's tests, in the papers' order. */
const PAPERS: readonly (readonly AcceptanceTest[])[] = [
  NIKITIN_VASSILEVSKI,
  LIPNIKOV_SVYATSKIY_VASSILEVSKI,
  VASSILEVSKI_ET_AL,
  LE_POTIER,
  KONG_HONG_YUAN_SHENG,
  SUN_WU_ZHANG,
  MIAO_WU_YAO,
  LIU_MIAO_ZHANG,
  ZHANG_SU_WU,
  WU,
  LAN_DONG,
];

export const ACCEPTANCE_TESTS = PAPERS.flat();
