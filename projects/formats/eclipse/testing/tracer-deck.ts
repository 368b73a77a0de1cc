import { range } from '../../../../engine/testing/studies.ts';
import { deckText } from './decks.ts';

const days = (length) => `TSTEP\n${length / 5}*5 /`;
const vectors = ['SLG', 'SAL', 'TOP'].map(
  (name) => `FTPT${name}\nFTIT${name}\nWTPC${name}\n/\nWTPR${name}\n/\nWTPT${name}\n/`,
);

/** A slug, seawater in a graded brine, and a mark in the first third of the cells, in steps of 5 days. */
export function tracerDeck(nx, ny, nz) {
  const count = nx * ny * nz;
  const varied = (mean, phase) =>
    range(count)
      .map(
        (n) =>
          `${(mean * Math.exp(Math.sin(phase + 0.83 * n))).toFixed(2)}${n % 9 === 8 ? '\n' : ' '}`,
      )
      .join('');
  return deckText({
    runspec: `DIMENS\n${nx} ${ny} ${nz} /\nOIL\nWATER\nUNIFOUT\nSTART\n1 JAN 2020 /\nTRACERS\n0 3 /\nWELLDIMS\n3 3 1 3 /\nEQLDIMS\n1 2* 1 5 /\nTABDIMS\n/`,
    geometry: `DX\n${count}*10 /\nDY\n${count}*${84 / ny} /\nDZ\n${count}*${6 / nz} /\nTOPS\n${nx * ny}*1000 /`,
    rock: `PORO\n${count}*0.2 /\nPERMX\n${varied(100, 0)}/\nPERMY\n${varied(80, 1)}/\nPERMZ\n${count}*10 /`,
    props: "ROCK\n200 5e-5 /\nTRACER\n'SLG' 'WAT' /\n'SAL' 'WAT' /\n'TOP' 'WAT' /\n/",
    solution: `EQUIL\n1000 200 1100 /\nTBLKFSLG\n${count}*0 /\nTVDPFSAL\n990 80.5\n1010 120 /\nTBLKFTOP\n${count / 3}*1 ${(2 * count) / 3}*0 /`,
    summary: ['WWPR\n/', ...vectors].join('\n'),
    wells: `WELSPECS\n'P1' G ${nx} ${ny} 1* OIL /\n'P2' G ${nx - 1} 1 1* OIL /\n'I1' G 1 ${Math.min(3, ny)} 1* WATER /\n/`,
    completions: `COMPDAT\n'*' 2* 1 ${nz} OPEN 2* 0.2 /\n/`,
    controls: "WCONPROD\n'P*' OPEN BHP 5* 180 /\n/\nWCONINJE\nI1 WATER OPEN RATE 40 /\n/",
    schedule: [
      ...['WTRACER\nI1 SAL 35 /\n/', days(30), 'WTRACER\nI1 SLG 2.5 /\n/', days(20)],
      ...['WTRACER\nI1 SLG 0 /\n/', days(200)],
    ].join('\n'),
  });
}
