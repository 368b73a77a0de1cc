import { unsupportedError } from '../deck.ts';
import { family, type Keywords, type Occurrence } from '../keyword.ts';
import { FatalDeckError } from '../place.ts';

/** Each of these makes the whole deck one for another kind of simulator. */
const OTHER_PHYSICS = {
  'a deck with gas': 'GAS DISGAS VAPOIL VAPWAT DISGASW GASWAT CO2STORE H2STORE SOLVENT',
  'a compositional deck': 'COMPS EOS NCOMPS CNAMES',
  'a thermal deck': 'THERMAL TEMP',
};

const MISSING_FEATURES = {
  'other unit systems': 'PVT-M SI',
  'gas properties':
    'PVTO PVTG PVDG PVCO PVZG SGOF SLGOF SGFN SOF3 SGWFN RSCONST RSCONSTT SGAS RS RV PBUB',
  'radial and other grids':
    'RADIAL SPIDER INRAD OUTRAD DR DRV DTHETA DTHETAV DEPTHZ DEPTH DZNET OLDTRANR',
  restarts: 'RESTART LOAD',
  'local grid refinement': 'CARFIN RADFIN REFINE ENDFIN COARSEN AMALGAM WELSPECL COMPDATL',
  'dual porosity': 'DUALPORO DUALPERM SIGMA SIGMAV DPGRID NODPPM',
  'pinch-outs by region or sideways': 'PINCHREG PINCHNUM PINCHXY',
  'threshold pressures': 'THPRES THPRESFT',
  'copies from one box to another': 'COPYBOX',
  'end points by depth, or from the rock': 'ENPTVD ENKRVD ENPCVD ENSPCVD JFUNC JFUNCR',
  'other end points': 'SWLPC SCALELIM ISWL ISWCR ISWU ISOWCR IKRW IKRO IKRWR IKRORW IPCW ISWLPC',
  'end points by direction': ['SWL', 'SWCR', 'SWU', 'SOWCR', 'KRW', 'KRO', 'KRWR', 'KRORW']
    .flatMap((name) => ['X', 'Y', 'Z', 'X-', 'Y-', 'Z-'].map((side) => name + side))
    .join(' '),
  'other saturation functions': 'EHYSTR SWOFLET KRNUMX KRNUMY KRNUMZ VE',
  'rock compaction': 'ROCKCOMP ROCKTAB ROCKNUM OVERBURD',
  'no gravity': 'NOGRAV',
  'other ways to start': 'PRVD SOIL',
  'other aquifers and open boundaries':
    'AQUFET AQUFLUX AQUNUM AQUCON AQUCHWAT BC BCCON BCPROP SOURCE',
  'salt and chemicals that change the flow': 'API BRINE POLYMER SURFACT FOAM WPOLYMER WSALT',
  'tracers by region, or that partition, stick or decay':
    'TNUM* PARTTRAC TRACERKP TRACERKM TRKPF* TRADS* TRDCY* TRROCK',
  "a deck's own dispersion": 'TRDIF* TRDIS* DISPERSE',
  'other group controls, and networks':
    'GRUPTARG GSATPROD GSATINJE GCONPRI GCONSUMP GECON GPMAINT GRUPNET NETWORK BRANPROP NODEPROP',
  'other economic limits': 'WECONINJ CECON WCUTBACK WELDRAW',
  'other well controls': 'WELCNTL WCONINJ WCONINJP WPAVEDEP WELPI WINJMULT',
  'segmented wells and trajectories':
    'WELSEGS COMPSEGS WSEGVALV WSEGSICD WSEGAICD WELTRAJ COMPTRAJ WFRICTN',
  'actions and user-defined quantities':
    'ACTION ACTIONX ACTIONW ACTIONG ACTIONR ENDACTIO UDQ PYACTION PYINPUT',
};

function refuse(
  table: Record<string, string>,
  fault: (at: Occurrence, about: string) => Error,
): Keywords {
  const families = Object.entries(table).map(([about, names]) => {
    const read = (at: Occurrence): never => {
      throw fault(at, about);
    };
    return family(names, { treatment: 'refused', about, takesData: false, read });
  });
  return Object.fromEntries(families.flatMap((keywords) => Object.entries(keywords)));
}

export const REFUSED_KEYWORDS: Keywords = {
  ...refuse(
    OTHER_PHYSICS,
    ({ name, place }, about) =>
      new FatalDeckError(
        place,
        `${name} makes this ${about}, and Octoflood simulates only oil and water at a fixed temperature.`,
      ),
  ),
  ...refuse(MISSING_FEATURES, ({ name, place }, about) => unsupportedError(place, name, about)),
};
