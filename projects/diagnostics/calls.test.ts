import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { diagnose } from '../../engine/diagnostics/diagnose.ts';
import { flowsOf } from '../../engine/testing/flows.ts';
import { smallStudy } from '../testing/small-study.ts';
import { runEnded, studySource, testWorkbench } from '../testing/test-workbench.ts';

async function finishedRun(api, study) {
  const { cases, path } = await api.createProject(studySource(study));
  const id = await api.startRun(cases[0].id);
  expect((await runEnded(api, id)).status).toBe('done');
  return { id, path };
}

test.each([{}, { flux: 'ntpfa', refine: 1, coarsen: 1 }])(
  'every saved step has the diagnostics of the run itself, with %o',
  async (numerics) => {
    const { api } = testWorkbench();
    const study = smallStudy({ n: 12 });
    Object.assign(study.numerics, numerics);
    const { id } = await finishedRun(api, study);
    const steps = await api.runAllocation(id);
    expect(steps).toHaveLength(5);
    expect(steps[0]).toMatchObject({ pairs: [], wells: [{ role: 'idle' }, { role: 'idle' }] });

    for (const [step, { flow, summary }] of [...flowsOf(study).entries()].slice(1)) {
      const [saved, live] = [await api.runDiagnostics(id, step), diagnose(flow).tables];
      expect(saved.time).toBe(summary.time);
      for (const key of ['fraction', 'oilRate', 'poreVolume', 'mobileOil', 'travelTime'])
        expect(saved.pairs[0][key] / live.pairs[0][key]).toBeCloseTo(1, 3);
      expect(steps[step].field.lorenz).toBeCloseTo(live.field.capacity.lorenz, 3);
      const swept = await api.runDiagnosticField(id, step, 'sweptBy');
      const pressure = await api.runField(id, step, 'pressure');
      expect(swept).toEqual({ ...pressure, values: pressure.values.fill(0) });
    }
  },
);

test('an answer is never that of another project, or of a run that is gone', async () => {
  const { api } = testWorkbench();
  for (const n of [3, 5]) {
    const { id } = await finishedRun(api, smallStudy({ n, reports: 1 }));
    expect((await api.runDiagnostics(id, 1)).field.poreVolume).toBeCloseTo(250 * n * n, 0);
    expect((await api.runDiagnosticField(id, 1, 'share.1')).values).toHaveLength(n * n);
  }
  await expect(api.runDiagnostics(1, 2)).rejects.toThrow('has not saved step 2');
  await expect(api.runDiagnosticField(1, 1, 'share.2')).rejects.toThrow('no well or aquifer');
  await expect(api.runDiagnosticField(1, 1, 'oil')).rejects.toThrow('A field is');
  await api.deleteRun(1);
  await expect(api.runDiagnostics(1, 1)).rejects.toThrow('no longer in the project');
});

test.each([
  ["DELETE FROM fields WHERE name LIKE 'flow.%'", 'did not save its flows'],
  ["UPDATE fields SET data = x'00' WHERE name = 'flow.flux'", 'damaged'],
])('after %s, a run asks to be made again and keeps its fields', async (damage, message) => {
  const { api } = testWorkbench();
  const { id, path } = await finishedRun(api, smallStudy({ reports: 1 }));
  await api.closeProject();
  new Database(path).exec(damage).close();
  await api.openProject(path);
  await expect(api.runAllocation(id)).rejects.toThrow(message);
  expect((await api.runField(id, 1, 'pressure')).values).toHaveLength(36);
});
