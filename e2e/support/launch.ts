import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium, type Page } from '@playwright/test';
import { findChromium } from '../../scripts/find-chromium.ts';

export const ROOT = join(import.meta.dirname, '../..');

const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

/** The built app, running. */
export interface Launched {
  page: Page;
  readClipboard(): Promise<string>;
  /** Does `open`, and answers the file dialog that it brings up. */
  chooseFile(path: string, open: () => Promise<void>): Promise<void>;
  /** Does `save`, and keeps at `path` the file that it offers. */
  receiveFile(path: string, save: () => Promise<void>): Promise<void>;
  quit(): Promise<void>;
}

/** Looks for the binary by hand, since importing `electron` would try to download it. */
function findElectron() {
  const folder = join(ROOT, 'node_modules/electron');
  const pointer = join(folder, 'path.txt');
  const binary = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8').trim());
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY;
  return binary && existsSync(binary) && hasDisplay ? binary : undefined;
}

export const LAUNCHER = findElectron() ? 'Electron' : 'Chromium against serve';

/** `home` holds the new projects and the list of recent ones. `watch` sees the page before it loads. */
export function launch(
  home: string,
  watch: (page: Page) => void,
  changes: Record<string, string> = {},
): Promise<Launched> {
  const env = { ...process.env, ...changes, OCTOFLOOD_HOME: home };
  const electron = findElectron();
  return electron ? launchElectron(electron, env, watch) : launchBrowser(env, watch);
}

async function launchElectron(
  executablePath: string,
  env: Record<string, string>,
  watch: (page: Page) => void,
): Promise<Launched> {
  const profile = `--user-data-dir=${join(env.OCTOFLOOD_HOME, 'profile')}`;
  const app = await _electron.launch({
    executablePath,
    args: [...SOFTWARE_WEBGL, profile, ROOT],
    env,
  });
  const page = await app.firstWindow();
  watch(page);
  return {
    page,
    readClipboard: () => app.evaluate(({ clipboard }) => clipboard.readText()),
    async chooseFile(path, open) {
      await app.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: path });
      }, path);
      await open();
    },
    async receiveFile(path, save) {
      const saved = app.evaluate(
        ({ BrowserWindow }, path) =>
          new Promise((resolve) => {
            BrowserWindow.getAllWindows()[0].webContents.session.once(
              'will-download',
              (_, item) => {
                item.setSavePath(path);
                item.once('done', () => resolve(undefined));
              },
            );
          }),
        path,
      );
      await save();
      await saved;
    },
    quit: () => app.close(),
  };
}

async function launchBrowser(
  env: Record<string, string>,
  watch: (page: Page) => void,
): Promise<Launched> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: SOFTWARE_WEBGL });
  const server = spawn(process.execPath, [join(ROOT, 'cli/octoflood.js'), 'serve', '--port', '0'], {
    env,
  });
  let complaints = '';
  server.stderr.on('data', (text) => (complaints += text));
  const exited = once(server, 'exit');
  async function quit() {
    await browser.close();
    server.kill();
    await exited;
  }

  try {
    const [url] = await Promise.race([
      once(createInterface(server.stdout), 'line'),
      exited.then(() => Promise.reject(new Error(`"octoflood serve" ended: ${complaints}`))),
    ]);
    const context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      reducedMotion: 'reduce',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const page = await context.newPage();
    watch(page);
    await page.goto(url);
    return {
      page,
      readClipboard: () => page.evaluate(() => navigator.clipboard.readText()),
      async chooseFile(path, open) {
        await open();
        await page.getByRole('textbox', { name: 'File' }).fill(path);
        await page.keyboard.press('Enter');
      },
      async receiveFile(path, save) {
        const [download] = await Promise.all([page.waitForEvent('download'), save()]);
        await download.saveAs(path);
      },
      quit,
    };
  } catch (error) {
    await quit();
    throw error;
  }
}
