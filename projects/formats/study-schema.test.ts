import { expect, test } from 'vitest';
import { z } from 'zod';
import published from '../../docs/study.schema.json' with { type: 'json' };
import { smallStudy } from '../testing/small-study.ts';
import { studyToJson } from './study-json.ts';
import { studyJsonSchema } from './study-schema.ts';

test('the published schema is current', () => {
  expect(published).toEqual(studyJsonSchema());
});

test('it takes a study as we write it, and no misspelt field or array of text', () => {
  const fits = (study) => z.fromJSONSchema(published).safeParse(study).success;
  const study = JSON.parse(studyToJson(smallStudy()));
  expect(fits(study)).toBe(true);
  expect(fits({ ...study, weIls: [] })).toBe(false);
  expect(fits({ ...study, rock: { ...study.rock, porosity: ['0.2'] } })).toBe(false);
});
