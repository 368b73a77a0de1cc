/** The built main, preload and utility bundles, run under Node with a stand-in for Electron. */
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { compileFunction } from 'node:vm';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { studyToJson } from '../projects/formats/study-json.ts';
import { connect } from '../projects/rpc/connect.ts';
import { ProjectFile } from '../projects/store/project-file.ts';
import { endlessStudy, smallStudy } from '../projects/testing/small-study.ts';
import { runEnded, runInfo, stepsSaved, studySource } from '../projects/testing/test-workbench.ts';

// Node loads these itself, so that the test and the bundles share one stand-in.
const require = createRequire(import.meta.url);
const standIn = new URL('testing/electron-stand-in.ts', import.meta.url).href;
const electron = require('./testing/electron-stand-in.ts');
const { state } = electron;
const home = mkdtempSync(join(tmpdir(), 'octoflood-'));
let window;
let connection;

beforeAll(async () => {
  vi.stubEnv('OCTOFLOOD_HOME', home);
  process.argv = ['electron', '.'];
  const hooks = registerHooks({
    resolve: (name, context, next) =>
      name === 'electron' ? { url: standIn, shortCircuit: true } : next(name, context),
  });
  require(`../${manifest.main}`);
  hooks.deregister();
  await vi.waitUntil(() => state.windows[0]?.visible || state.errors.length > 0, 60_000);
  expect(state.errors).toEqual([]);
  [window] = state.windows;

  // A sandboxed preload is a plain script, whose `require` reaches little besides Electron.
  const preload = readFileSync(window.options.webPreferences.preload, 'utf8');
  const { contextBridge, ipcRenderer } = electron;
  compileFunction(preload, ['require'])(
    (name) => ({ electron: { contextBridge, ipcRenderer } })[name],
  );
  Object.assign(globalThis, state.exposed);
  connection = await connect();
});

afterAll(() => {
  electron.app.quit();
  rmSync(home, { recursive: true, force: true });
});

const menuItem = (label) =>
  state.menu.flatMap((menu) => menu.submenu ?? []).find((item) => item.label?.startsWith(label));

test('a study is imported, run in the utility process, saved elsewhere and reopened', async () => {
  const { api } = connection;
  expect((await api.host()).kind).toBe('desktop');
  expect(menuItem('Save As').enabled).toBe(false);
  expect(await api.chooseFile('import')).toBeNull();

  state.chosenFile = join(home, 'small.json');
  writeFileSync(state.chosenFile, studyToJson(smallStudy()));
  await api.createProject({ kind: 'file', path: await api.chooseFile('import') });
  const steps = [];
  connection.on('runStepSaved', ({ step }) => steps.push(step));
  const id = await api.startRun(1);
  expect(await runEnded(api, id)).toMatchObject({ status: 'done', message: null });
  expect(steps).toEqual([0, 1, 2, 3, 4]);
  // One has read the file, and one has made the run.
  expect(state.utilities).toEqual(Array(2).fill(expect.stringContaining(`out${sep}main${sep}`)));
  expect((await api.runSummaries(id))[4].field.injectionTotal).toBeCloseTo(2400, 2);
  const front = await api.runField(id, 4, 'waterSaturation');
  expect(front.values[0]).toBeGreaterThan(front.values[35] + 0.2);

  const path = join(home, 'R&D.octoflood');
  state.chosenFile = path;
  await api.saveProjectAs(await api.chooseFile('save-project'));
  await api.closeProject();
  expect(state.recentDocuments.at(-1)).toBe(path);
  const command = new Promise((resolve) => connection.on('menuCommand', resolve));
  const [latest] = menuItem('Open Recent').submenu;
  expect(latest.label).toContain('R&&D');
  latest.click();
  expect(await command).toEqual({ name: 'open-path', path });
  await api.openProject(path);
  expect(await api.runField(id, 4, 'waterSaturation')).toEqual(front);
  expect(menuItem('Save As').enabled).toBe(true);
});

test('schemes are compared on a layer in the utility process', async () => {
  const { api } = connection;
  const outcomes = [];
  connection.on('schemesCompared', (event) => event.outcome && outcomes.push(event.outcome));
  const started = state.utilities.length;
  expect(await api.schemesFor(0, 'grid')).toContainEqual(
    expect.objectContaining({ name: 'icd', able: true }),
  );
  const request = { subject: 0, mesh: 'grid', levels: 1, schemes: ['icd', 'diamond-tri'] };
  expect(await api.compareSchemes(request, 1)).toBe('done');
  expect(state.utilities).toHaveLength(started + 1);
  expect(outcomes).toMatchObject([{ status: 'solved', max: 290e5 }, { status: 'refused' }]);
});

test('errors reach the window in words', async () => {
  await expect(connection.api.openProject(join(home, 'none'))).rejects.toThrow('no such file');
});

test('a second instance hands its project to the first', async () => {
  const project = join(home, 'handed.octoflood');
  ProjectFile.create(project, { name: 'Handed', study: smallStudy(), warnings: [] }).close();
  electron.app.emit('second-instance', {}, [], home, { project });
  await expect.poll(async () => (await connection.api.project())?.path).toBe(project);
  electron.app.emit('second-instance', {}, [], home, { project: join(home, 'none') });
  await expect.poll(() => state.errors).toEqual([expect.stringContaining('no such file')]);
});

test('the page is sandboxed, and is given nothing but the bridge', () => {
  expect(state.sandboxed).toBe(true);
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
  expect(Object.values(state.exposed).map(Object.keys)).toEqual([['post', 'listen']]);
});

test('its own protocol serves the window under a policy, and nothing else', async () => {
  const get = (url) => state.handlers.get('octoflood')(new Request(url));
  const page = await get(window.frame.url);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await page.text());
  expect((await get(new URL(script, window.frame.url))).status).toBe(200);
  expect((await get('octoflood://app/..%2Fmain%2Findex.js')).status).toBe(404);
  expect((await get('octoflood://other/index.html')).status).toBe(404);
});

test('navigation, new windows, permissions and network requests are refused', () => {
  const isPrevented = (name, details) => {
    const preventDefault = vi.fn();
    window.webContents.emit(name, { ...details, preventDefault });
    return preventDefault.mock.calls.length > 0;
  };
  const url = 'https://elsewhere.test/';
  expect(isPrevented('will-frame-navigate', { url, isMainFrame: true })).toBe(true);
  expect(isPrevented('will-frame-navigate', { url: window.frame.url, isMainFrame: true })).toBe(
    false,
  );
  expect(isPrevented('will-attach-webview')).toBe(true);
  expect(state.guards.windowOpen({ url })).toEqual({ action: 'deny' });
  expect(state.guards.permissionCheck(window.webContents, 'media')).toBe(false);
  const answer = vi.fn();
  state.guards.permissionRequest(window.webContents, 'geolocation', answer);
  state.guards.request({ url }, answer);
  state.guards.request({ url: window.frame.url }, answer);
  expect(answer.mock.calls.flat()).toEqual([false, { cancel: true }, { cancel: false }]);
});

test('a message from any other frame is ignored', async () => {
  await connection.api.createProject(studySource());
  const { webContents: sender, frame } = window;
  const closeFrom = (event) => {
    electron.ipcMain.emit('octoflood', event, { t: 'q', m: 'closeProject', a: [] });
    return connection.api.project();
  };
  for (const event of [
    { sender: {}, senderFrame: frame },
    { sender, senderFrame: null },
    { sender, senderFrame: { ...frame, parent: frame } },
    { sender, senderFrame: { ...frame, url: 'https://elsewhere.test/' } },
  ]) {
    expect(await closeFrom(event)).not.toBeNull();
  }
  expect(await closeFrom({ sender, senderFrame: frame })).toBeNull();
});

test('closing the window interrupts the run and frees the project', async () => {
  const { api } = connection;
  const { path } = await api.createProject(studySource(endlessStudy()));
  const id = await api.startRun(1);
  await stepsSaved(api, id, 3);
  expect(menuItem('Cancel Run').enabled).toBe(true);
  electron.app.emit('window-all-closed');
  expect(existsSync(`${path}-lock`)).toBe(false);
  await api.openProject(path);
  expect(await runInfo(api, id)).toMatchObject({ status: 'interrupted', savedSteps: 3 });
});
