/** The experiments of Terekhov and Vassilevski, section 5, and of Nikitin, Novikov and Vassilevski. */
import { simulate } from '../engine/flow/simulate.ts';
import { DAY, PSI } from '../engine/study/units.ts';
import { exampleStudy } from '../projects/examples/index.ts';
import { type Curve, writePlot } from './plots.ts';
import { type ProductRun, runProduct } from './product.ts';
import { percent, printHeading, printRow } from './table.ts';
import { anisotropicVariant, twoWellVariant, type Variant } from './two-well.ts';

const SCHEMES = ['tpfa', 'ntpfa', 'dmp', 'lps'] as const;

export function distortedGrids(plot: boolean): void {
  printHeading("Distorted grids, against the orthogonal grid's totals", [
    'Grid',
    'Flux',
    'Oil',
    'Water',
    'Seconds',
  ]);
  const curves = Object.fromEntries(SCHEMES.map((flux): [string, Curve[]] => [flux, []]));
  [15, 45, 135].forEach((cells, colour) => {
    const grid = `${cells} x ${cells}`;
    const orthogonal = runProduct(`orthogonal ${cells}`, twoWellVariant({ cells })).curves;
    for (const flux of SCHEMES) {
      const run = runProduct(
        `distorted ${cells} ${flux}`,
        twoWellVariant({ cells, seed: 1, numerics: { flux } }),
      );
      const last = orthogonal.TIME.length - 1;
      const misses = ['FOPT', 'FWPT'].map((name) =>
        percent(run.curves[name][last] / orthogonal[name][last] - 1),
      );
      printRow([grid, flux, ...misses, run.seconds]);
      curves[flux].push(
        {
          name: `${grid} orthogonal`,
          days: orthogonal.TIME,
          values: orthogonal.FOPR,
          colour,
          dashed: true,
        },
        { name: `${grid} distorted`, days: orthogonal.TIME, values: run.curves.FOPR, colour },
      );
    }
  });
  if (!plot) return;
  writePlot('distorted-tpfa.svg', 'Linear two-point flux', 'Oil rate, stb/day', curves.tpfa);
  writePlot('distorted-ntpfa.svg', 'Nonlinear two-point flux', 'Oil rate, stb/day', curves.ntpfa);
}

export function distortionSeeds(): void {
  const seeds = Array.from({ length: 20 }, (_, n) => n + 1);
  printHeading('Twenty distortions of the 45 x 45 grid', [
    'Flux',
    'Oil',
    'Water',
    'Within 0.6% and 2.5%',
  ]);
  const totals = (variant: Partial<Variant>): number[] => {
    const { curves } = runProduct('seeds', twoWellVariant({ cells: 45, ...variant }));
    return [curves.FOPT, curves.FWPT].map((values) => values[values.length - 1]);
  };
  const orthogonal = totals({});
  for (const flux of SCHEMES) {
    const misses = seeds.map((seed) =>
      totals({ seed, numerics: { flux } }).map((total, n) => total / orthogonal[n] - 1),
    );
    const ranges = [0, 1].map((n) =>
      [Math.min, Math.max]
        .map((end) => percent(end(...misses.map((miss) => miss[n]))))
        .join(' to '),
    );
    printRow([
      flux,
      ...ranges,
      misses.filter(([oil, water]) => Math.abs(oil) <= 0.006 && Math.abs(water) <= 0.025).length,
    ]);
  }
}

/** Our version of the paper's Table 2. */
export function jacobians(): void {
  printHeading('Jacobians of ntpfa', [
    'Study',
    'Jacobian',
    'Seconds',
    'Newton',
    'Linear',
    'ms per linear iteration',
  ]);
  for (const jacobian of ['true', 'reduced', 'thresholded'] as const) {
    const study = twoWellVariant({
      cells: 135,
      seed: 1,
      azimuth: 45,
      numerics: { flux: 'ntpfa', jacobian },
    });
    printJacobian(
      '135 x 135, distorted, turned 45°',
      jacobian,
      runProduct(`jacobian ${jacobian}`, study),
    );
  }
  for (const jacobian of ['true', 'reduced', 'thresholded'] as const) {
    const study = exampleStudy('channels');
    const numerics = { ...study.numerics, flux: 'ntpfa', jacobian } as const;
    printJacobian(
      'example:channels',
      jacobian,
      runProduct(`channels ${jacobian}`, { ...study, numerics }),
    );
  }
}

function printJacobian(study: string, jacobian: string, { seconds, statistics }: ProductRun): void {
  const { newtonIterations, linearIterations } = statistics;
  const each = (1000 * statistics.seconds['linear iterations']) / linearIterations;
  printRow([study, jacobian, seconds, newtonIterations, linearIterations, each]);
}

export function pressureBounds(plot: boolean): void {
  printHeading('Pressure between wells at 3900 and 4100 psia', [
    'Flux',
    'Lowest',
    'Highest',
    'Newton',
  ]);
  const curves = SCHEMES.flatMap((flux, colour): Curve[] => {
    const variant = {
      cells: 21,
      seed: 1,
      azimuth: 30,
      days: 100,
      daysPerReport: 2,
      numerics: { flux },
    };
    const [days, lowest, highest]: number[][] = [[], [], []];
    for (const event of simulate(anisotropicVariant(variant))) {
      if (event.kind !== 'report') continue;
      const { pressure } = event.cells();
      days.push(event.summary.time / DAY);
      lowest.push(Math.min(...pressure) / PSI);
      highest.push(Math.max(...pressure) / PSI);
      const { minPressure, maxPressure, newtonIterations } = event.statistics;
      if (event.summary.time === variant.days * DAY)
        printRow([flux, minPressure / PSI, maxPressure / PSI, newtonIterations]);
    }
    return [lowest, highest].map((values) => ({ name: flux, days, values, colour }));
  });
  const limits = [3900, 4100].map((bhp) => ({
    name: 'wells',
    days: [0, 100],
    values: [bhp, bhp],
    dashed: true,
  }));
  if (plot)
    writePlot('pressure-bounds.svg', 'Lowest and highest cell pressure', 'psia', [
      ...curves,
      ...limits,
    ]);
}
