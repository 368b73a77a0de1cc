import { z } from 'zod';
import { studySchema } from '../../engine/study/study.ts';
import { floatArray } from '../../engine/study/values.ts';

/** The JSON Schema of a study in JSON. `node scripts/document-study.ts` publishes it. */
export function studyJsonSchema(): object {
  const schema = z.toJSONSchema(studySchema, {
    io: 'input',
    reused: 'ref',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      if (Object.is(zodSchema, floatArray))
        Object.assign(jsonSchema, { type: 'array', items: { type: ['number', 'null'] } });
    },
  });
  return { title: 'An Octoflood study, in SI', ...schema };
}
