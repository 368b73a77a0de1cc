import { findPackageJSON } from 'node:module';
import { dirname } from 'node:path';

/** Where Octoflood is installed, whether this runs from its sources or from its bundle. */
export const PACKAGE_FOLDER = dirname(findPackageJSON(import.meta.url) ?? import.meta.dirname);
