import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { smallStudy } from '../../../projects/testing/small-study.ts';
import { studyGeology } from '../../flow/geology.ts';
import { twoPointTransmissibility } from '../../flux/tpfa.ts';
import { OUTSIDE } from '../../grid/mesh.ts';
import { BAR, MILLIDARCY } from '../../study/units.ts';
import { familyMesh } from '../index.ts';
import { polygonArea } from '../meshes/plane-geometry.ts';
import { schemeNamed } from '../solve.ts';
import { schemeChoices } from './choices.ts';
import { compareSchemes } from './compare.ts';
import { outlinesOf } from './outlines.ts';

function compare(request, study) {
  const whole = { subject: 0, mesh: 'grid', levels: 1, schemes: ['tpfa', 'icd'], ...request };
  const events = Object.groupBy(compareSchemes(whole, study), (event) => event.kind);
  const by = (name) => events.outcome.filter((e) => e.scheme === name).map((e) => e.outcome);
  return { by, ...events, notes: (events.note ?? []).map(({ text }) => text).join('\n') };
}

function distorted(n) {
  const study = smallStudy({ n });
  study.grid.distortion = { amount: 0.7, seed: 3 };
  study.rock.permeability = { x: 1000 * MILLIDARCY, y: 100 * MILLIDARCY, z: MILLIDARCY };
  return study;
}

describe('a published problem', () => {
  it('shows a consistent scheme converge, and tpfa not', () => {
    const { by } = compare({ subject: 'mild-anisotropy', mesh: 'sine-quadrilaterals', levels: 3 });
    const gain = (name) => by(name)[1].error / by(name)[2].error;
    expect(gain('icd')).toBeCloseTo(4, 0);
    expect(gain('tpfa')).toBeLessThan(1.3);
  });

  const wells = { subject: 'plane-two-wells', mesh: 'two-hole-quadrilaterals' };

  it('marks the cells that are outside the bounds', () => {
    const { by } = compare(wells);
    const [[bounded], [linear]] = [by('tpfa'), by('icd')];
    expect(bounded).toMatchObject({ cellsOutside: 0, overshoot: 0 });
    const sides = [...linear.values].map((value) => (value > 1 ? 1 : value < 0 ? -1 : 0));
    expect([...linear.breaches]).toEqual(sides);
    expect(linear.cellsOutside).toBe(sides.filter(Boolean).length);
    expect(linear.overshoot).toBeGreaterThan(0);
  });

  it('goes on past a refusal and past an iteration that does not converge', () => {
    const vpps = schemeNamed('vpps');
    const { solve } = vpps;
    const spy = vi.spyOn(vpps, 'solve');
    spy.mockImplementation((mesh, problem) => solve(mesh, problem, { maxIterations: 2 }));
    onTestFinished(() => spy.mockRestore());
    const { by } = compare({ ...wells, schemes: ['diamond-tri', 'vpps', 'icd'] });
    expect(by('diamond-tri')).toEqual([
      { status: 'refused', message: expect.stringMatching(/icd/) },
    ]);
    expect(by('vpps')).toEqual([
      { status: 'not converged', message: expect.stringMatching(/2 it/) },
    ]);
    expect(by('icd')[0].status).toBe('solved');
  });

  it.each(['random-hexahedra', 'random-tetrahedra-24'])('cuts %s into a whole square', (name) => {
    const { cells, start, corners } = outlinesOf(familyMesh(name, 1));
    const points = Array.from({ length: corners.length / 2 }, (_, n) => corners.slice(2 * n));
    const areas = Array.from(cells, (_, n) => polygonArea(points.slice(start[n], start[n + 1])));
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(1, 2);
  });
});

describe('a layer', () => {
  it("balances, under tpfa, the simulator's own transmissibilities", () => {
    const study = distorted(8);
    study.grid.distortion.amount = 0.5;
    study.rock.netToGross = Float64Array.from({ length: 64 }, (_, n) => 0.2 + (n % 5) / 5);
    const { values } = compare({ wells: 'rates' }, study).by('tpfa')[0];
    const { mesh, rock } = studyGeology(study);
    const net = new Float64Array(64);
    for (let face = 0; face < mesh.faces.count; face++) {
      const [a, b] = mesh.faces.cells.subarray(2 * face);
      if (b === OUTSIDE) continue;
      const flow = twoPointTransmissibility(mesh, rock, face) * (values[a] - values[b]);
      net[a] += flow;
      net[b] -= flow;
    }
    expect([values[0], values[63]]).toEqual([290 * BAR, 190 * BAR]);
    expect(Math.max(...net.slice(1, 63).map(Math.abs)) / net[0]).toBeLessThan(0.01);
  });

  it('gives tpfa and a consistent scheme the same answer where the grid is K-orthogonal', () => {
    const { by, setup, notes } = compare({}, smallStudy());
    expect(by('tpfa')[0].error).toBeCloseTo(by('icd')[0].error, 9);
    expect(setup[0]).toMatchObject({
      bounds: [190 * BAR, 290 * BAR],
      truth: 'ecs-mfd on 144 cells',
    });
    expect(notes).toMatch(/290 bar.*INJ/);
  });

  it('shows, at fixed rates, that refining a distorted grid does not mend tpfa', () => {
    const { by } = compare({ wells: 'rates', levels: 3 }, distorted(8));
    const gain = (name) => by(name)[1].error / by(name)[2].error;
    expect(gain('icd')).toBeGreaterThan(2.5);
    expect(gain('tpfa')).toBeLessThan(1.3);
  });

  it('keeps a sealing fault shut, and leaves out what no well reaches', () => {
    const study = smallStudy();
    const column = (i) => Float64Array.from({ length: 36 }, (_, n) => (n % 6 === i ? 0 : 1));
    study.connections.multipliers.x = column(2).map((open, n) => open * column(3)[n]);
    const { by, level, notes } = compare({}, study);
    expect(level[0].cells).toBe(30);
    expect(notes).toMatch(/cut off from the wells: 6/);
    expect(new Set(by('icd')[0].values)).toEqual(new Set([190 * BAR, 290 * BAR]));
  });

  it('says which multipliers it ignores', () => {
    const study = smallStudy();
    study.connections.multipliers.y = new Float64Array(36).fill(1).fill(0.1, 6, 9);
    expect(compare({}, study).notes).toMatch(/multipliers are ignored: 3/);
  });

  it.each(['grid', 'triangles'])('is solved on its %s by every scheme that says it can', (mesh) => {
    const schemes = schemeChoices(0, mesh).flatMap(({ name, able }) => (able ? name : []));
    const study = distorted(5);
    study.grid.distortion.amount = 0.4;
    for (const wells of ['pressures', 'rates']) {
      for (const { scheme, outcome } of compare({ mesh, schemes, wells }, study).outcome) {
        expect(outcome.error, `${scheme} at ${wells}: ${outcome.message}`).toBeLessThan(0.2);
      }
    }
  });

  it('borrows the wells of other layers if its own drive no flow', () => {
    const study = distorted(4);
    study.grid.nz = 2;
    expect(compare({ subject: 0 }, study).notes).not.toMatch(/other layers/);
    const { notes, setup } = compare({ subject: 1 }, study);
    expect(notes).toMatch(/other layers/);
    expect(setup[0].wells.map(({ name }) => name)).toEqual(['INJ', 'PROD']);
  });

  it('gives all schemes one problem, however tight the rock of a well is', () => {
    const study = smallStudy();
    study.rock.permeability.x[0] /= 1e4;
    expect(compare({}, study).by('tpfa')[0].error).toBeLessThan(0.03);
  });

  it('is refused without flow', () => {
    const study = smallStudy();
    expect(() => compare({ subject: 1 }, study)).toThrow('The study has no layer 2.');
    study.wells[0].completions[0].open = false;
    expect(() => compare({}, study)).toThrow(/Nothing flows in layer 1/);
  });
});
