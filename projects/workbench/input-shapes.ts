/** The kinds of argument that many calls share. */
import { z } from 'zod';

/** For each call of an API, the schema of its arguments. */
export type Inputs<Calls> = {
  [Method in keyof Calls]: Calls[Method] extends (...inputs: infer Given) => unknown
    ? z.ZodType<Given>
    : never;
};

export const none = z.tuple([]);
export const id = z.int().positive();
export const name = z
  .string()
  .trim()
  .min(1, 'A name cannot be empty.')
  .max(200, 'A name can have at most 200 characters.');
export const path = z
  .string()
  .min(1, 'A path cannot be empty.')
  .refine((text) => !text.includes('\0'), 'A path cannot hold a null character.');
