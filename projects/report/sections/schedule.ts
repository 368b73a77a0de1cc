/** Where the wells are, and what they and their groups are told to do. */
import type { Study } from '../../../engine/study/study.ts';
import type { UnitSystem } from '../../../engine/study/units.ts';
import type { Completion } from '../../../engine/study/wells.ts';
import { DEFAULT_INJECTOR_BHP } from '../../../engine/study/wells.ts';
import { allCompletions } from '../../../engine/wells/schedule.ts';
import { describeValue } from '../../display/differences.ts';
import { formatDate, formatNumber } from '../../display/format.ts';
import { wordsAt } from '../../display/study-terms.ts';
import { facts, NO_VALUE, sideBySide, table } from '../html/blocks.ts';
import type { Content } from '../html/markup.ts';
import { days } from '../standing.ts';
import type { ReportedCase, Subject } from '../subject.ts';
import { MOST_WELLS } from './wells.ts';

const UNTOLD = new Set(['role', 'available', 'guideRate', 'group']);

/** Each limit of a control, such as "water rate 80 sm³/day". */
function limits(control: object, units: UnitSystem, within: readonly string[] = []): string[] {
  return Object.entries(control).flatMap(([key, value]: [string, unknown]) => {
    if (UNTOLD.has(key) || value === undefined || (key === 'bhp' && value === DEFAULT_INJECTOR_BHP))
      return [];
    const path = [...within, key];
    if (typeof value === 'object' && value) return limits(value, units, path);
    const words = path.map((step) => wordsAt([step])).join(' ');
    return `${words} ${describeValue(value, path, units).replace(' ', '\u00A0')}`;
  });
}

function layers(completions: readonly Completion[]): string {
  if (completions.length === 0) return NO_VALUE;
  const all = [...new Set(completions.map(({ k }) => k + 1))].sort((a, b) => a - b);
  const runs = Map.groupBy(all, (layer, n) => layer - n).values();
  return Array.from(runs, (run) =>
    run.length > 1 ? `${run[0]}–${run[run.length - 1]}` : run[0],
  ).join(', ');
}

function inOrder<Change extends { time: number }>(changes: readonly Change[]): Change[] {
  return changes.toSorted((a, b) => a.time - b.time);
}

/** The number of moments after `since` at which something changes. */
function laterTimes(changes: readonly { time: number }[], since: number): string {
  return formatNumber(new Set(changes.map(({ time }) => time).filter((time) => time > since)).size);
}

function wellTable(study: Study, units: UnitSystem): Content {
  const changesOf = Map.groupBy(inOrder(study.schedule.wellChanges), ({ well }) => well);
  const completions = allCompletions(study);
  const rows = study.wells.map(({ name, head }, n) => {
    const changes = changesOf.get(name) ?? [];
    const statusAt = (time: number): string | undefined =>
      changes.findLast((change) => change.status && change.time <= time)?.status;
    const opens = changes.find(
      ({ status, time }) => status === 'open' && statusAt(time) === 'open',
    )?.time;
    const control = changes.findLast(
      ({ control, time }) => control && time <= (opens ?? Infinity),
    )?.control;
    const roles = [
      ...new Set(
        [
          control,
          ...changes
            .filter(({ time }) => time > (opens ?? Infinity))
            .map((change) => change.control),
        ].flatMap((each) => each?.role ?? []),
      ),
    ];
    return [
      name,
      roles.join(', then ') || NO_VALUE,
      `${head.i + 1}, ${head.j + 1}`,
      layers(completions[n]),
      opens === undefined ? 'never' : formatDate(study.schedule.startDate, opens),
      control ? limits(control, units).join(', ') : NO_VALUE,
      laterTimes(changes, opens ?? Infinity),
    ];
  });
  const columns = [
    { label: 'Well' },
    { label: 'Role', prose: true },
    { label: 'I, J' },
    { label: 'Layers', prose: true },
    { label: 'Opens' },
    { label: 'Limits when it opens', prose: true },
    { label: 'Later changes' },
  ];
  return table(columns, rows, { most: MOST_WELLS, noun: 'well' });
}

function groupTable({ schedule }: Study, units: UnitSystem): Content {
  const limiting = inOrder(schedule.groupChanges).filter(
    ({ production, injection }) => production ?? injection,
  );
  const rows = Array.from(
    Map.groupBy(limiting, ({ group }) => group),
    ([name, changes]) => {
      const first = changes.filter(({ time }) => time === changes[0].time);
      const told = (['production', 'injection'] as const).map(
        (side) =>
          limits(first.findLast((change) => change[side])?.[side] ?? {}, units).join(', ') ||
          NO_VALUE,
      );
      return [
        name,
        formatDate(schedule.startDate, first[0].time),
        ...told,
        laterTimes(changes, first[0].time),
      ];
    },
  );
  const columns = [
    { label: 'Group' },
    { label: 'From' },
    { label: 'Limits on production', prose: true },
    { label: 'Limits on injection', prose: true },
    { label: 'Later changes' },
  ];
  return table(columns, rows, { most: MOST_WELLS, noun: 'group' });
}

export function wellsAndSchedule({ units }: Subject, { study }: ReportedCase): Content {
  const { startDate, reportTimes } = study.schedule;
  const end = reportTimes.at(-1) ?? 0;
  return [
    sideBySide(
      facts([
        ['Start', formatDate(startDate, 0)],
        ['End', formatDate(startDate, end)],
      ]),
      facts([
        ['Length', days(end)],
        ['Report steps', formatNumber(reportTimes.length)],
      ]),
    ),
    wellTable(study, units),
    groupTable(study, units),
  ];
}
