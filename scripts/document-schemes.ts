import { readFileSync, writeFileSync } from 'node:fs';
import { withSchemeTables } from '../cli/verification/scheme-tables.ts';

const page = new URL('../docs/schemes.md', import.meta.url);
writeFileSync(page, withSchemeTables(readFileSync(page, 'utf8')));
