import {
  eachRecord,
  family,
  type Keyword,
  type Keywords,
  nextRecord,
  type Occurrence,
  SECTIONS,
} from '../keyword.ts';

type Layout = Keyword['read'];

const nothing: Layout = () => undefined;

/** Up to `count` records: trailing ones are often left out, and nothing depends on them. */
function records(count: number): Layout {
  return (at) => {
    for (let n = 0; n < count && at.scanner.more() && !at.scanner.keywordAhead(at.boundary); n++)
      nextRecord(at);
  };
}

const list: Layout = (at) => {
  eachRecord(at, () => undefined);
};

/** Any number of tables of numbers, up to the next line that starts with a letter. */
const tables: Layout = ({ scanner }) => {
  while (scanner.more() && !/^[a-z]/i.test(scanner.peekLine())) scanner.skipLine();
};

const NEVER_MNEMONICS = new Set<string>([
  ...SECTIONS,
  'INCLUDE',
  'WELOPEN',
  'COPY',
  'END',
  'ENDBOX',
]);

/** Mnemonics are often keywords' names, so one counts as a keyword only if numbers follow it. */
const mnemonics: Layout = (at) => {
  const boundary = (name: string, next: string): boolean =>
    at.boundary(name, next) && (NEVER_MNEMONICS.has(name) || /(^|\s)[-+.\d]/.test(next));
  records(1)({ ...at, boundary });
};

const cellArray: Layout = ({ name, scanner, boundary }: Occurrence) => {
  scanner.array(name, new Float64Array(0), boundary);
};

function skip(about: string, ...groups: (readonly [Layout, string])[]): Keywords {
  const keywords = groups.map(([read, names]) =>
    family(names, { treatment: 'skipped', about, takesData: read !== nothing, read }),
  );
  return Object.fromEntries(keywords.flatMap((group) => Object.entries(group)));
}

export const SKIPPED_KEYWORDS: Keywords = {
  ...skip(
    'It only affects printing and output files.',
    [
      nothing,
      `ECHO NOECHO INIT UNIFIN UNIFOUT UNIFSAVE UNIFOUTS MULTIN MULTOUT MULTOUTS FMTIN FMTOUT FMTSAVE
       NOINSPEC NORSSPEC INSPEC RSSPEC NOGGF NOWARN WARN NOWARNEP MONITOR NOMONITO RPTRUNSP RPTONLY RPTONLYO
       RPTCPL RUNSUM EXCEL SEPARATE NARROW FILLEPS SAVEEND FMTHMD`,
    ],
    [mnemonics, 'RPT* OUTSOL'],
    [
      records(1),
      `MESSAGES MSGFILE MESSOPTS MESSSRVC GRIDFILE DEBUG DEBUG3 EPSDEBUG EPSDBGS EXTRAPMS SUMTHIN FILEUNIT
       BOUNDARY WPAVE PETOPTS SAVE AUTOSAVE FORMFEED PSPLITX PSPLITY PSPLITZ`,
    ],
    [list, 'WRFT WRFTPLT WWPAVE WELDEBUG FIPSEP'],
    [cellArray, 'FIP*'],
    [nothing, 'FIPOWG'],
  ),
  ...skip(
    'It only sizes arrays or shares out the work.',
    [
      records(1),
      '*DIMS *DIM FAULTDIM MEMORY NSTACK GRIDOPTS PARALLEL LGR ACTPARAM UDQPARAM TRACERS',
    ],
    [nothing, 'BIGMODEL'],
    [list, 'LICENSES'],
  ),
  ...skip(
    "It tunes another simulator's solver or time steps.",
    [records(3), 'TUNING TUNINGL'],
    [
      records(1),
      `TUNINGDP TUNINGH NEXTSTEP NEXT NUPCOL TSCRIT CVCRIT LSCRIT MATCORR ZIPPY2 VFPCHK VFPTABL WSEGITER WLIMTOL
       DIMPES MINNPCOL TRACITVD`,
    ],
    [nothing, 'IMPLICIT IMPES AIM FULLIMP DIMPLICT NOCASC ZIPP2OFF SKIPREST NOSIM TRACTVD'],
    [list, 'CPR'],
  ),
  ...skip('It says what is assumed anyway.', [nothing, 'BLACKOIL CART']),
  ...skip('It describes what the corners already show.', [records(1), 'GDORIENT COORDSYS']),
  ...skip(
    'It has no effect without keywords that stop the import.',
    [tables, 'VFPPROD VFPINJ RSVD RVVD PBVD PDVD'],
    [records(1), 'DRSDT DRVDT'],
    [cellArray, 'IMBNUM ENDNUM'],
  ),
};
