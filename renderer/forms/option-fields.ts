/** Fields made from a schema, where each option has its type, range, unit and help. */
import { z } from 'zod';
import { optionHelp } from '../../engine/study/numerics.ts';
import type { Quantity, UnitSystem } from '../../engine/study/units.ts';
import type { Range } from '../../engine/study/validation/findings.ts';
import { formatQuantity } from '../../projects/display/format.ts';
import type { QuantityProps } from './quantity-props.ts';

function rangeOf(
  rules: z.core.JSONSchema.BaseSchema,
  quantity: Quantity,
  units: UnitSystem,
): Range {
  const above = typeof rules.exclusiveMinimum === 'number' ? rules.exclusiveMinimum : undefined;
  const words = Object.entries({ above, from: rules.minimum, 'up to': rules.maximum }).flatMap(
    ([word, limit]) => (limit === undefined ? [] : [word, formatQuantity(limit, quantity, units)]),
  );
  const min = above === undefined ? rules.minimum : above * (1 + Number.EPSILON) + Number.MIN_VALUE;
  return { min: min ?? -Infinity, max: rules.maximum ?? Infinity, wording: words.join(' ') };
}

/** What a `QuantityField` needs to know of an option that is a number. */
export function numberField(
  option: z.ZodType,
  units: UnitSystem,
): Omit<QuantityProps, 'value'> & { help: string } {
  const { label = '', help = '', quantity = 'dimensionless' } = optionHelp.get(option) ?? {};
  const rules = z.toJSONSchema(option);
  const range = rangeOf(rules, quantity, units);
  return { label, help, quantity, range, whole: rules.type === 'integer' };
}
