/** Small decks, each about one part of the schedule or one kind of aquifer. */
import { deckText } from './decks.ts';

/** In days. OPM Flow and Octoflood both take steps of this length. */
export const STEP = 1;

/** A keyword with a list of records. */
export const list = (name, ...records) =>
  [name, ...records.map((record) => `${record} /`), '/'].join('\n');
/** So many report steps of 20 days. */
export const wait = (steps) => `TSTEP\n${steps}*20 /`;

const FIELD_VECTORS = ['FOPR', 'FWPR', 'FWIR', 'FOPT', 'FWPT', 'FWIT', 'FPR'];
const WELL_VECTORS = ['WOPR', 'WWPR', 'WWIR', 'WBHP'];
const OBSERVED_VECTORS = ['FOPRH', 'FWPTH', 'FWIRH', 'WOPRH', 'WWPTH', 'WBHPH'];

/** 7 x 5 x 3 cells of 20 x 20 x 10 m. Water runs ahead in the middle layer. */
export function fieldDeck({ wells = [], schedule, vectors = [], ...parts }) {
  const summary = [...FIELD_VECTORS, ...WELL_VECTORS, ...vectors].map((name) =>
    name[0] === 'W' ? `${name}\n/` : name,
  );
  return deckText({
    runspec:
      'DIMENS\n7 5 3 /\nOIL\nWATER\nSTART\n1 JAN 2020 /\nWELLDIMS\n9 15 9 9 4* 2* 3 /\nAQUDIMS\n2* 2 20 2 99 /\nUNIFOUT',
    geometry: 'DX\n105*20 /\nDY\n105*20 /\nDZ\n105*10 /\nTOPS\n35*2000 /',
    rock: 'PORO\n105*0.2 /\nPERMX\n35*50 35*400 35*100 /\nPERMY\n35*50 35*400 35*100 /\nPERMZ\n105*0.5 /',
    saturation: 'SWOF\n0.2 0 1 0\n0.4 0.1 0.45 0\n0.6 0.3 0.12 0\n0.8 0.6 0 0\n1 1 0 0 /',
    pvt: 'PVCDO\n200 1.25 5e-4 2 0 /\nPVTW\n200 1.02 4e-5 0.5 0 /\nDENSITY\n850 1020 1 /\nROCK\n200 5e-5 /',
    solution: `EQUIL\n2000 200 2100 0 4* 0 /\n${parts.aquifers ?? ''}`,
    summary: summary.join('\n'),
    wells: list('WELSPECS', ...wells),
    completions: list('COMPDAT', "'*' 2* 1 3 OPEN 2* 0.2"),
    controls: '',
    schedule: schedule.join('\n'),
    ...parts,
  });
}

const [P1, P2, P3] = ['P1 NORTH 7 5 1* OIL', 'P2 NORTH 4 4 1* OIL', 'P3 SOUTH 7 1 1* OIL'];
const [I1, I2] = ['I1 SOUTH 1 1 1* WATER', 'I2 NORTH 1 5 1* WATER'];
export const PAIR = [P1, I1];
export const FIVE = [P1, P2, P3, I1, I2];

export const produce = (...records) => list('WCONPROD', ...records);
export const inject = (...records) => list('WCONINJE', ...records);
const onPressure = inject("'I*' WATER OPEN BHP 2* 215");
export const underGroups = [
  produce("'P*' OPEN GRUP 5* 150"),
  inject("'I*' WATER OPEN GRUP 2* 260"),
];
export const flood = [produce('P1 OPEN LRAT 3* 200 1* 100'), onPressure];
const depletion = [
  produce('P1 OPEN LRAT 3* 60 1* 150'),
  wait(5),
  list('WELOPEN', 'P1 SHUT'),
  wait(3),
];
const AQUIFER_VECTORS = ['FAQR', 'FAQT'];

export const SCHEDULE_DECKS = {
  'reservoir rates': {
    wells: PAIR,
    schedule: [
      ...[produce('P1 OPEN RESV 4* 200 100'), inject('I1 WATER OPEN RESV 1* 195 300'), wait(4)],
      ...[list('WELTARG', 'P1 RESV 150', 'I1 RESV 160'), wait(4)],
    ],
  },
  'histories, their modes and their pressure limits': {
    wells: PAIR,
    schedule: [
      ...[produce('P1 OPEN ORAT 100 4* 190'), list('WCONINJH', 'I1 WATER OPEN 120 230'), wait(1)],
      ...[list('WCONHIST', 'P1 OPEN ORAT 130 10 0 3* 170'), wait(2)],
      ...[list('WCONHIST', 'P1 OPEN RESV 60 40 0 3* 160'), wait(2)],
      // Flow 2022.10 loses an injector's control at each WHISTCTL, unless it is given again.
      ...[
        'WHISTCTL\nLRAT /',
        list('WCONHIST', 'P1 OPEN ORAT 100 60 0 3* 150'),
        list('WCONINJH', 'I1 WATER OPEN 125 230'),
        list('WELTARG', 'P1 BHP 150', 'I1 BHP 200'),
        wait(2),
      ],
      ...[
        list('WCONHIST', 'P1 OPEN ORAT 300 200 0 3* 140'),
        list('WCONINJH', 'I1 WATER OPEN 500 240'),
        wait(2),
      ],
      ...[
        'WHISTCTL\nNONE /',
        list('WCONHIST', 'P1 OPEN BHP 90 70 0 3* 160'),
        list('WCONINJH', 'I1 WATER OPEN 150'),
        wait(1),
      ],
      ...[list('WCONHIST', 'P1 OPEN LRAT 100 130 0 3* 130'), wait(1)],
    ],
  },
  'observed rates, with downtime and a shut well': {
    wells: [P1, P3, I1],
    vectors: OBSERVED_VECTORS,
    schedule: [
      ...[
        list('WCONHIST', 'P1 OPEN LRAT 50 5 0 3* 190', 'P3 OPEN ORAT 30 2 0 3* 185'),
        list('WCONINJH', 'I1 WATER OPEN 100 230'),
        wait(2),
      ],
      ...[
        list('WEFAC', 'P1 0.5', 'I1 0.8'),
        list('WCONHIST', 'P1 OPEN LRAT 60 20 0 3* 180'),
        wait(2),
      ],
      ...[list('WCONHIST', 'P3 SHUT ORAT 0 0 0 3* 0'), wait(1)],
    ],
  },
  'multipliers and opened connections': {
    wells: PAIR,
    schedule: [
      ...[produce('P1 OPEN BHP 5* 195'), onPressure, wait(1)],
      ...[list('WPIMULT', 'P1 0.5', 'P1 0.25'), wait(1), list('WPIMULT', 'P1 3'), wait(1)],
      ...[list('WPIMULT', 'P1 0.5 0 0 2', 'P1 0.5 0 0 2', 'I1 2 3* 1 1'), wait(1)],
      ...[
        list('COMPDAT', 'P1 2* 1 2 OPEN 2* 0.2'),
        wait(1),
        list('WELOPEN', 'P1 SHUT 0 0 2'),
        wait(1),
      ],
      ...[list('WELOPEN', 'P1 OPEN 0 0 2'), list('WTMULT', 'P1 BHP 0.95'), wait(1)],
    ],
  },
  'efficiency factors': {
    wells: FIVE,
    schedule: [
      ...[
        produce("'P*' OPEN ORAT 60 4* 150"),
        onPressure,
        list('GRUPTREE', 'NORTH ALL', 'SOUTH ALL'),
      ],
      ...[
        list('WEFAC', 'P1 0.8', 'I1 0.5'),
        wait(2),
        list('GEFAC', 'NORTH 0.7', 'ALL 0.9'),
        wait(3),
      ],
    ],
  },
  'a conversion, lists and patterns': {
    wells: FIVE,
    schedule: [
      ...[
        list('WLIST', "'*EAST' NEW P1 P3"),
        produce("'*EAST' OPEN LRAT 3* 80 1* 150", 'P2 OPEN ORAT 40 4* 150'),
        onPressure,
        wait(3),
      ],
      ...[
        inject('P2 WATER OPEN RATE 70 1* 300'),
        list('WELOPEN', "'I*' SHUT"),
        list('WELTARG', "'*EAST' LRAT 30"),
        wait(3),
      ],
      ...[produce('I1 OPEN LRAT 3* 20 1* 150'), wait(2)],
    ],
  },
  'crooked wells and their default depths': {
    wells: ['P1 G 7 5 1* OIL', 'P2 G 4 1 1* OIL', 'P3 G 7 1 1* OIL', I1],
    completions: [
      list('COMPORD', 'P2 INPUT', 'P3 DEPTH'),
      list(
        'COMPDAT',
        ...['P1 4 5 1 1', 'P1 5 5 2 2', 'P1 7 5 3 3', 'P1 6 5 3 3', 'P1 7 5 2 2'],
        ...['P2 4 1 3 3', 'P2 4 1 1 1', 'P2 4 2 2 2', 'P3 7 1 3 3', 'P3 7 2 2 2', 'I1 1 1 3 3'],
      ),
    ].join('\n'),
    schedule: [
      ...[produce("'P*' OPEN LRAT 3* 40 1* 100"), onPressure, wait(4)],
      ...[
        list('COMPDAT', 'I1 1 1 1 2', 'P3 7 1 1 1'),
        wait(3),
        list('WELOPEN', 'P1 SHUT 7 5 2'),
        wait(2),
      ],
    ],
  },
  'an injector that cannot inject stays shut': {
    wells: PAIR,
    schedule: [produce('P1 OPEN ORAT 10 4* 100'), inject('I1 WATER OPEN RATE 10 1* 195'), wait(6)],
  },
  'an injector that cannot inject is tested': {
    wells: [P1, `${I1} 2* STOP`],
    schedule: [
      ...[
        produce('P1 OPEN ORAT 10 4* 100'),
        inject('I1 WATER OPEN RATE 10 1* 180'),
        list('WTEST', 'I1 32 P'),
        wait(8),
      ],
    ],
  },
  'a producer that cannot flow gets a new limit': {
    wells: PAIR,
    schedule: [
      ...[produce('P1 OPEN ORAT 10 4* 210'), inject('I1 WATER OPEN RATE 10 1* 300'), wait(4)],
      ...[list('WELTARG', 'P1 BHP 205'), wait(2)],
    ],
  },
  'a least oil rate': {
    wells: FIVE,
    schedule: [
      produce("'P*' OPEN LRAT 3* 90 1* 100"),
      onPressure,
      list('WECON', "'P*' 45"),
      wait(10),
    ],
  },
  'workovers of one connection at a time': {
    wells: PAIR,
    schedule: [...flood, list('WECON', 'P1 2* 0.5 2* CON'), wait(20)],
  },
  'a well over its water cut is stopped, and opened by hand': {
    wells: [`${P1} 2* STOP`, I1],
    schedule: [
      ...[...flood, list('WECON', 'P1 2* 0.4 2* WELL'), wait(10)],
      ...[list('WECON', 'P1 2* 0.9 2* WELL'), wait(1), flood[0], wait(2)],
    ],
  },
  'an economic test': {
    wells: PAIR,
    schedule: [
      ...[produce('P1 OPEN BHP 5* 190'), inject('I1 WATER OPEN RATE 10 1* 300')],
      ...[list('WECON', 'P1 20'), list('WTEST', 'P1 52 E 2'), wait(12)],
    ],
  },
  'a field oil target, then a liquid limit': {
    wells: FIVE,
    schedule: [
      underGroups[0],
      onPressure,
      list('GCONPROD', 'FIELD ORAT 200 2* 320 RATE'),
      wait(10),
    ],
  },
  'given guide rates, and a well at its own limit': {
    wells: FIVE,
    schedule: [
      list('WGRUPCON', 'P1 YES 3 LIQ', 'P2 YES 1 LIQ', 'P3 YES 2 LIQ'),
      ...[underGroups[0], onPressure],
      ...[list('GCONPROD', 'FIELD LRAT 3* 190'), wait(4)],
      ...[list('WELTARG', 'P1 LRAT 70'), wait(3)],
    ],
  },
  'groups with guide rates and limits of their own': {
    wells: FIVE,
    schedule: [
      ...[underGroups[0], onPressure],
      ...[
        list('GCONPROD', 'FIELD LRAT 3* 200', 'NORTH FLD 5* YES 1 LIQ', 'SOUTH FLD 5* YES 3 LIQ'),
        wait(3),
      ],
      ...[list('GCONPROD', 'SOUTH FLD 3* 90 RATE YES 3 LIQ'), wait(3)],
    ],
  },
  'a group target with downtime': {
    wells: FIVE,
    schedule: [
      ...[underGroups[0], onPressure, list('WEFAC', 'P1 0.5'), list('GEFAC', 'NORTH 0.8')],
      ...[list('GCONPROD', 'NORTH LRAT 3* 120', 'SOUTH RESV 11* 60'), wait(3)],
      ...[list('GCONPROD', 'NORTH FLD', 'SOUTH FLD', 'FIELD LRAT 3* 150'), wait(3)],
    ],
  },
  'voidage replacement': {
    wells: FIVE,
    schedule: [
      ...[
        produce("'P*' OPEN LRAT 3* 70 1* 150"),
        underGroups[1],
        list('GCONINJE', 'FIELD WATER VREP 3* 1'),
        wait(4),
      ],
      ...[list('WEFAC', 'P2 0.6'), list('GCONINJE', 'FIELD WATER VREP 3* 0.9'), wait(3)],
    ],
  },
  'group injection by rate, and reinjection': {
    wells: FIVE,
    schedule: [
      ...[
        produce("'P*' OPEN BHP 5* 190"),
        underGroups[1],
        list('GCONINJE', 'FIELD WATER RATE 300'),
        wait(3),
      ],
      ...[list('GCONINJE', 'FIELD WATER RESV 1* 250'), wait(3)],
      ...[
        list(
          'GCONINJE',
          'FIELD WATER NONE',
          'SOUTH WATER RATE 100',
          'NORTH WATER REIN 2* 0.8 4* FIELD',
        ),
        wait(3),
      ],
    ],
  },
  'a Fetkovich aquifer': {
    wells: [P1],
    vectors: AQUIFER_VECTORS,
    aquifers: [
      list('AQUFETP', '1 2050 207 2e6 1e-4 5'),
      list('AQUANCON', '1 1 1 1 5 1 2 I-', '1 1 7 1 5 3 3 K+ 1* 0.5'),
    ].join('\n'),
    schedule: depletion,
  },
  'an endless Carter-Tracy aquifer that starts in balance': {
    wells: [P1],
    vectors: AQUIFER_VECTORS,
    aquifers: [
      list('AQUCT', '1 2020 1* 10 0.2 1e-4 400 30 90'),
      list('AQUANCON', '1 1 3 1 5 1 3 I-'),
    ].join('\n'),
    schedule: depletion,
  },
  'two aquifers, one with a table': {
    wells: [P1],
    vectors: AQUIFER_VECTORS,
    props: 'AQUTAB\n0.01 0.112\n0.1 0.315\n0.5 0.616\n1 0.806\n2 1.076\n10 3.078 /',
    aquifers: [
      list('AQUCT', '1 2020 203 10 0.2 1e-4 400 30 180 1 2'),
      list('AQUFETP', '2 2000 1* 1e6 1e-4 1'),
      list('AQUANCON', '1 1 1 1 5 1 3 I- 100', '2 2 7 1 1 1 3 J-'),
    ].join('\n'),
    schedule: depletion,
  },
};
