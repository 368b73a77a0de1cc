import { writeFileSync } from 'node:fs';
import { studyJsonSchema } from '../projects/formats/study-schema.ts';

const file = new URL('../docs/study.schema.json', import.meta.url);
writeFileSync(file, `${JSON.stringify(studyJsonSchema(), null, 2)}\n`);
