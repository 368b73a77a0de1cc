import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { userFolders } from '../../projects/workbench/user-folders.ts';
import { PACKAGE_FOLDER } from '../../projects/files/package-folder.ts';
import { startServer, type Server } from '../server/server.ts';
import { print, printNote } from '../terminal.ts';

/** Returns once the server listens. It then runs until the process is told to end. */
export async function serve(project: string | undefined, port: number): Promise<Server> {
  const assets = join(PACKAGE_FOLDER, 'out', 'renderer');
  if (!existsSync(assets)) throw new Error('The window has not been built. Run "npm run build".');
  const server = await startServer({ assets, folders: userFolders(), port, project });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, () => void server.close().finally(() => process.exit()));
  }
  printNote('Open this address in a browser, and keep it to yourself. Ctrl+C stops the server.');
  print(server.url);
  return server;
}
