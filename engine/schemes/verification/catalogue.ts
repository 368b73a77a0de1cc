import { KONG_HONG_YUAN_SHENG } from '../acceptance/kong-hong-yuan-sheng.ts';
import { LAI_SHENG_YUAN } from '../acceptance/lai-sheng-yuan.ts';
import { LAN_DONG } from '../acceptance/lan-dong.ts';
import { LE_POTIER } from '../acceptance/le-potier.ts';
import { LIPNIKOV_SVYATSKIY_VASSILEVSKI } from '../acceptance/lipnikov-svyatskiy-vassilevski.ts';
import { LIU_MIAO_ZHANG } from '../acceptance/liu-miao-zhang.ts';
import { MIAO_WU_YAO } from '../acceptance/miao-wu-yao.ts';
import { NIKITIN_VASSILEVSKI } from '../acceptance/nikitin-vassilevski.ts';
import { SUN_WU_ZHANG } from '../acceptance/sun-wu-zhang.ts';
import { VASSILEVSKI_ET_AL } from '../acceptance/vassilevski-et-al.ts';
import { VASSILEVSKI_KAPYRIN } from '../acceptance/vassilevski-kapyrin.ts';
import { WU } from '../acceptance/wu.ts';
import { ZHANG_SU_WU } from '../acceptance/zhang-su-wu.ts';
import { ZHAO_BI_YU } from '../acceptance/zhao-bi-yu.ts';
import type { AcceptanceTest } from './acceptance.ts';

/** Each paper's tests, in the papers' order. */
const PAPERS: readonly (readonly AcceptanceTest[])[] = [
  NIKITIN_VASSILEVSKI,
  LIPNIKOV_SVYATSKIY_VASSILEVSKI,
  VASSILEVSKI_ET_AL,
  VASSILEVSKI_KAPYRIN,
  LE_POTIER,
  ZHAO_BI_YU,
  LAI_SHENG_YUAN,
  KONG_HONG_YUAN_SHENG,
  SUN_WU_ZHANG,
  MIAO_WU_YAO,
  LIU_MIAO_ZHANG,
  ZHANG_SU_WU,
  WU,
  LAN_DONG,
];

export const ACCEPTANCE_TESTS = PAPERS.flat();
