import { type Definition, factorLabel, factorsOf } from '../../engine/ensemble/definition.ts';
import { OUTCOME_NAMES, type OutcomeName, OUTCOMES } from '../../engine/ensemble/outcomes.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { MemberInfo } from '../../projects/api.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import type { Column } from '../common/columns.ts';
import { shownAs } from './measures.ts';
import { describeStatus, MEMBER_STATUSES } from './statuses.ts';

const MOST_DECIMALS = 5;

/** As many decimals in every row, enough for four digits of the largest and two of the least. */
function aligned(column: Column<MemberInfo>, members: readonly MemberInfo[]): Column<MemberInfo> {
  const { max, minPositive } = spreadOf(
    members.map((member) => Math.abs(Number(column.value(member)))),
  );
  const decimalsFor = (digits: number, size: number): number =>
    digits - 1 - Math.floor(Math.log10(size));
  const decimals = Math.max(0, decimalsFor(4, max), decimalsFor(2, minPositive));
  if (!(decimals <= MOST_DECIMALS)) return column;
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const formatter = new Intl.NumberFormat('en', digits);
  return { ...column, format: (value) => formatter.format(value) };
}

/** The `first` of the outcomes comes straight after what the members vary. */
export function memberColumns(
  definition: Definition,
  members: readonly MemberInfo[],
  first: OutcomeName,
  units: UnitSystem,
): Column<MemberInfo>[] {
  const settings = factorsOf(definition).map((factor, n): Column<MemberInfo> => {
    const { label: unit, factor: scale } = unitOf(PARAMETERS[factor.parameter].quantity, units);
    const [label, help] = [factorLabel(factor), PARAMETERS[factor.parameter].help];
    const column: Column<MemberInfo> = {
      label,
      unit,
      help,
      value: ({ values }) => (values[n] ?? NaN) / scale,
    };
    // A swept value reads as it was typed.
    return n < definition.sweeps.length ? column : aligned(column, members);
  });
  const outcome = (name: OutcomeName): Column<MemberInfo> => {
    const { name: label, label: unit, factor } = shownAs(OUTCOMES[name], units);

    return aligned(
      { label, unit, value: ({ outcomes }) => (outcomes?.[name] ?? NaN) / factor },
      members,
    );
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
