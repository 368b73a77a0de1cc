/** The SCHEDULE section: at each time, what changes, and then the steps up to the next change. */
import { type Geology, studyGeology } from '../../../../engine/flow/geology.ts';
import type { WellChange } from '../../../../engine/study/schedule.ts';
import type { Study } from '../../../../engine/study/study.ts';
import { DAY } from '../../../../engine/study/units.ts';
import { INSTANT, WellSchedule } from '../../../../engine/wells/schedule.ts';
import { dateAt } from '../../../export/calendar.ts';
import type { DeckText, Item } from './deck-text.ts';
import type { DeckGroups } from './groups.ts';
import { wellNames } from './names.ts';
import { Records } from './records.ts';
import type { DeckTracers } from './tracers.ts';
import { DeckWell, type WellContext } from './wells.ts';

const MONTHS = 'JAN FEB MAR APR MAY JUN JLY AUG SEP OCT NOV DEC'.split(' ');
const LAST_YEAR = 9999;

export function dateItems(date: Date): Item[] {
  return [date.getUTCDate(), MONTHS[date.getUTCMonth()], date.getUTCFullYear()];
}

/** As dates if all the times are midnights, and otherwise as lengths. */
function writeSteps(
  { schedule }: Study,
  from: number,
  times: readonly number[],
  deck: DeckText,
): void {
  const dates = times.map((time) => dateAt(schedule, time));
  if (times.every((time, n) => time % DAY === 0 && dates[n].getUTCFullYear() <= LAST_YEAR)) {
    deck.list('DATES', dates.map(dateItems));
    return;
  }
  const lengths = Float64Array.from(times, (time, n) => time - (n === 0 ? from : times[n - 1]));
  deck.array('TSTEP', lengths, lengths.length, 'time');
}

function deckWells(study: Study, groups: DeckGroups, { note }: DeckText): DeckWell[] {
  const { wells, schedule } = study;
  const names = new Map(wellNames(study, note).map((name, n) => [wells[n].name, name]));
  const { rotation, offDiagonal } = study.rock.permeability;
  let geology: Geology | undefined;
  const sites = (): Geology['sites'] => (geology ??= studyGeology(study)).sites;
  const context: WellContext = {
    stalledWells: schedule.stalledWells,
    groups,
    nameOf: (well) => names.get(well) ?? well,
    depthOf: (completion) => sites().depthOf(completion),
    settled(completion) {
      if (!rotation && !offDiagonal) return completion;
      const connectionFactor = sites()
        .connect({ ...completion, multiplier: 1 })
        .at(0)?.factor;
      return { ...completion, connectionFactor };
    },
    note,
  };
  const changes = Map.groupBy(
    schedule.wellChanges.toSorted((a, b) => a.time - b.time),
    ({ well }) => well,
  );
  return wells.map((well) => new DeckWell(well, changes.get(well.name) ?? [], context));
}

export function writeSchedule(
  study: Study,
  groups: DeckGroups,
  tracers: DeckTracers,
  deck: DeckText,
): void {
  const { reportTimes } = study.schedule;
  const end = reportTimes[reportTimes.length - 1];
  const wells = deckWells(study, groups, deck);
  const schedule = new WellSchedule(study);
  const groupChanges = study.schedule.groupChanges.toSorted((a, b) => a.time - b.time);
  for (let before = -Infinity, time = 0, report = 0, due = 0; time < end;) {
    const records = new Records();
    const changes = wells.map((): WellChange[] => []);
    schedule.advanceTo(time, (well, change) => changes[well].push(change));
    if (time === 0) groups.define(schedule.groups, records);
    for (; due < groupChanges.length && groupChanges[due].time <= time + INSTANT; due++)
      groups.change(groupChanges[due], records);
    wells.forEach((well, n) => {
      if (time === 0 || changes[n].length > 0) well.update(schedule.wells[n], changes[n], records);
    });
    tracers.change(before, time, records);
    records.writeTo(deck);

    const next = Math.min(end, schedule.nextChange, tracers.nextChange(time));
    const times: number[] = [];
    while (reportTimes[report] <= next + INSTANT) times.push(reportTimes[report++]);
    if ((times.at(-1) ?? time) < next - INSTANT) {
      deck.note(
        'A deck changes wells only at report times, so it has a report wherever the study changes them between two.',
      );
      times.push(next);
    }
    writeSteps(study, time, times, deck);
    [before, time] = [time, times[times.length - 1]];
  }
  if (schedule.nextChange < Infinity)
    deck.note(
      'Changes to wells and groups from the last report time on have no effect, and are left out.',
    );
}
