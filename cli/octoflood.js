#!/usr/bin/env node
/**
 * The `octoflood` command starts here, on whatever Node the system has. The app needs Node 24, and
 * SQLite's binding crashes an older one, so an older one hands over to the Node that came with it.
 */
import module from 'node:module';
import { dirname, join } from 'node:path';

const bundle = new URL('../out/cli/main.js', import.meta.url);

/**
 * @param {string} message
 * @returns {never}
 */
function giveUp(message) {
  console.error(`error: ${message} Run "npm ci" in Octoflood's folder.`);
  process.exit(1);
}

/** @returns {Promise<string | undefined>} */
async function ownNode() {
  const { existsSync } = await import('node:fs');
  try {
    const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find(existsSync);
  } catch {
    return undefined;
  }
}

async function handOver() {
  const { fork } = await import('node:child_process');
  const execPath =
    (await ownNode()) ?? giveUp('Octoflood needs Node 24, and its own copy is missing.');
  const env = {
    ...process.env,
    OCTOFLOOD_LAUNCHED_AT: String(Date.now() - 1e3 * process.uptime()),
  };
  const child = fork(process.argv[1], process.argv.slice(2), { execPath, execArgv: [], env });
  /** @type {NodeJS.Signals[]} */
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'];
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => giveUp(`Node 24 did not start: ${error.message}.`));
  child.on('exit', (code, signal) => {
    if (signal === null) process.exit(code);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (parseInt(process.versions.node) < 24) {
  await handOver();
} else {
  // Unlike an import, this leaves unloaded the parts of the module that are not used.
  const { existsSync } = process.getBuiltinModule('node:fs');
  if (!existsSync(bundle)) giveUp('Octoflood has not been built.');
  // If the Node that handed over is killed, this one must not carry on unseen.
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
  module.enableCompileCache();
  await import(bundle.href);
}
