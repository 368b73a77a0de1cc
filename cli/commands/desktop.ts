import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { ProjectFile } from '../../projects/store/project-file.ts';
import { PACKAGE_FOLDER } from '../../projects/files/package-folder.ts';
import { printNote } from '../terminal.ts';
import { serve } from './serve.ts';

const DOWNLOAD_TIMEOUT_MS = 300_000;
/** Electron fails within this time where it lacks a library or cannot set up its sandbox. */
const START_UP_MS = 5000;

function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY) || Boolean(WAYLAND_DISPLAY);
}

function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

function installedBinary(folder: string): string | undefined {
  const record = join(folder, 'path.txt');
  if (!existsSync(record)) return undefined;
  const binary = join(folder, 'dist', readFileSync(record, 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

/** The `electron` package fetches its binary when that is first needed. */
function obtainElectron(): string | undefined {
  const folder = electronPackage();
  if (folder === undefined) return undefined;
  if (installedBinary(folder) === undefined) {
    if (process.stderr.isTTY) process.stderr.write('Downloading Electron, once only… ');
    const installer = join(folder, 'install.js');
    spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  }
  return installedBinary(folder);
}

/** Settles when the app ends, with whether it had started at all. */
function runElectron(binary: string, project: string | undefined): Promise<boolean> {
  const startedAt = performance.now();
  const app = spawn(
    binary,
    [PACKAGE_FOLDER, ...(project === undefined ? [] : [resolve(project)])],
    {
      stdio: 'inherit',
      // Editors built on Electron set this for their terminals, and it would leave only a Node.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    },
  );
  const quit = (): boolean => app.kill();
  process.on('SIGINT', quit).on('SIGTERM', quit);
  return new Promise<boolean>((settle) => {
    app.on('error', () => {
      settle(false);
    });
    app.on('exit', (code) => {
      const started = code === 0 || app.killed || performance.now() - startedAt > START_UP_MS;
      if (started && !app.killed) process.exitCode = code === 0 ? 0 : 1;
      settle(started);
    });
  }).finally(() => process.off('SIGINT', quit).off('SIGTERM', quit));
}

/** Returns why the desktop app cannot open, or nothing once it has opened and ended. */
async function tryDesktop(project: string | undefined): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display for Electron';
  const binary = obtainElectron();
  if (binary === undefined) return "Electron's binary could not be downloaded";
  return (await runElectron(binary, project)) ? undefined : 'Electron did not start';
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => {
      printNote('No browser could be opened for you.');
    })
    .unref();
}

export async function desktop(project: string | undefined): Promise<void> {
  // A mistyped command or path is refused here, in the terminal where it was typed.
  if (project !== undefined) ProjectFile.read(project, () => undefined);
  const obstacle = await tryDesktop(project);
  if (obstacle === undefined) return;
  printNote(`${obstacle}, so Octoflood is served to your browser instead.`);
  const server = await serve(project, 0);
  if (hasDisplay()) openInBrowser(server.invitation());
}
