import { type Definition, factorLabel, factorsOf } from '../../engine/ensemble/definition.ts';
import { OUTCOME_NAMES, type OutcomeName, OUTCOMES } from '../../engine/ensemble/outcomes.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { MemberInfo } from '../../projects/api.ts';
import type { Column } from '../common/columns.ts';
import { shownAs } from './measures.ts';
import { describeStatus, MEMBER_STATUSES } from './statuses.ts';

/** The `first` of the outcomes comes straight after what the members vary. */
export function memberColumns(
  definition: Definition,
  first: OutcomeName,
  units: UnitSystem,
): Column<MemberInfo>[] {
  const settings = factorsOf(definition).map((factor, n): Column<MemberInfo> => {
    const { label: unit, factor: scale } = unitOf(PARAMETERS[factor.parameter].quantity, units);
    const [label, help] = [factorLabel(factor), PARAMETERS[factor.parameter].help];
    return { label, unit, help, value: ({ values }) => (values[n] ?? NaN) / scale };
  });
  const outcome = (name: OutcomeName): Column<MemberInfo> => {
    const { name: label, label: unit, factor } = shownAs(OUTCOMES[name], units);
    const format = unit === '%' ? (value: number) => value.toFixed(1) : undefined;
    return { label, unit, format, value: ({ outcomes }) => (outcomes?.[name] ?? NaN) / factor };
  };
  const sample: Column<MemberInfo> = { label: 'Realisation', value: (row) => row.sample };
  return [
    { label: 'Member', value: ({ member }) => String(member) },
    {
      label: 'Status',
      value: describeStatus,
      colour: ({ status }) => `var(--${MEMBER_STATUSES[status].colour})`,
    },
    ...settings,
    ...(definition.realisations ? [sample] : []),
    ...[first, ...OUTCOME_NAMES.filter((name) => name !== first)].map(outcome),
  ];
}
