<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { FIELD } from '../../engine/study/groups.ts';
import type { EconomicLimits, GroupControl, WellTesting } from '../../engine/study/schedule.ts';
import type { Study } from '../../engine/study/study.ts';
import { FRACTION, NOT_NEGATIVE, POSITIVE } from '../../engine/study/validation/findings.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import ProblemNotes from '../forms/ProblemNotes.vue';
import QuantityField from '../forms/QuantityField.vue';
import RecordFields from '../forms/RecordFields.vue';
import SwitchField from '../forms/SwitchField.vue';
import TextField from '../forms/TextField.vue';
import PreviewShares from '../patterns/PreviewShares.vue';
import { useSelectionStore } from '../study/selection-store.ts';
import ControlFields from '../wells/ControlFields.vue';
import { changeWellAt } from './changes.ts';
import { pathOf, type WellEvent, type WellParts } from './events.ts';
import GuideRateFields from './GuideRateFields.vue';

const { study, event } = defineProps<{ study: Study; event: WellEvent }>();
const [edit, selection] = [useEditStore(), useSelectionStore()];

const OBSERVED = {
  oilRate: ['Oil produced', NOT_NEGATIVE, 'surfaceRate'],
  waterRate: ['Water produced', NOT_NEGATIVE, 'surfaceRate'],
  injectionRate: ['Water injected', NOT_NEGATIVE, 'surfaceRate'],
  bhp: ['BHP', NOT_NEGATIVE, 'pressure'],
} as const;
const ECONOMIC = {
  minOilRate: ['Least oil rate', NOT_NEGATIVE, 'surfaceRate'],
  minLiquidRate: ['Least liquid rate', NOT_NEGATIVE, 'surfaceRate'],
  minReservoirRate: ['Least voidage rate', NOT_NEGATIVE, 'reservoirRate'],
  maxWaterCut: ['Highest water cut', FRACTION],
} as const;
const WORKOVERS = { well: 'The well', completion: 'Wettest layer', below: 'It and all below' };
const BASES = { rate: 'Its rates', potential: 'Its potential' };

const state = computed(() => event.state);
const index = computed(() => study.wells.findIndex(({ name }) => name === event.name));
const followers = computed(() => [
  { value: '', label: 'No well' },
  ...study.wells
    .filter(({ name }) => name !== event.name)
    .map(({ name }) => ({ value: name, label: name })),
]);
const completionsPath = computed(() => pathOf(event, 'completions'));

function change(what: string, make: (state: WellParts) => WellParts): Promise<void> {
  const { name, time } = event;
  return edit.change(`Change the ${what} of ${name}`, (old) => changeWellAt(old, name, time, make));
}

/** A record that is left without any of its numbers is taken away. */
function unlessEmpty<Parts extends object>(record: Parts, rules: object): Parts | null {
  return Object.keys(rules).some((key) => Reflect.get(record, key) !== undefined) ? record : null;
}

function observe(key: string, value: number | undefined): Promise<void> {
  return change('observations', ({ observed }) => ({
    observed: unlessEmpty({ ...observed, [key]: value }, OBSERVED),
  }));
}

function limit(parts: Partial<EconomicLimits>): Promise<void> {
  const defaults = { basis: 'rate', workover: 'well', endRun: false } as const;
  return change('economic limits', ({ economicLimits }) => ({
    economicLimits: unlessEmpty({ ...defaults, ...economicLimits, ...parts }, ECONOMIC),
  }));
}

function retest(parts: Partial<WellTesting> | null): Promise<void> {
  return change('testing', ({ testing }) => ({
    testing: parts && { interval: 0, physical: true, economic: true, ...testing, ...parts },
  }));
}

function share(parts: Partial<GroupControl>): Promise<void> {
  return change('group control', ({ groupControl }) => ({
    groupControl: { available: true, guideScale: 1, ...groupControl, ...parts },
  }));
}

/** The completions are edited with the well, as one of its stages. */
async function recomplete(): Promise<void> {
  const initial = study.wells[index.value].completions;
  if (!event.given.completions)
    await change('completions', ({ completions }) => ({ completions: completions ?? initial }));
  if (completionsPath.value)
    await selection.reveal(completionsPath.value, {
      kind: 'well',
      index: index.value,
      onMap: true,
    });
}
</script>

<template>
  <FormSection heading="Control">
    <ControlFields :event />
    <QuantityField
      label="Efficiency"
      help="The share of the time that it flows."
      :range="FRACTION"
      :path="pathOf(event, 'efficiency')"
      :value="state.efficiency ?? 1"
      @commit="(efficiency) => change('efficiency', () => ({ efficiency }))"
    />
    <ProblemNotes v-if="completionsPath" :path="completionsPath" />
    <NButton v-if="index >= 0" size="small" @click="recomplete"
      >Edit the completions from here on</NButton
    >
  </FormSection>
  <PreviewShares :event />
  <FormSection v-if="state.control?.role !== 'injector'" heading="Economic limits">
    <RecordFields
      empty="No limit"
      :rules="ECONOMIC"
      :record="state.economicLimits"
      :path="pathOf(event, 'economicLimits')"
      @commit="(key, value) => limit({ [key]: value })"
    />
    <template v-if="state.economicLimits">
      <ChoiceField
        label="Judged on"
        :options="choicesOf(BASES)"
        :value="state.economicLimits.basis"
        @commit="limit({ basis: $event })"
      />
      <ChoiceField
        label="Water cut closes"
        :options="choicesOf(WORKOVERS)"
        :value="state.economicLimits.workover"
        @commit="limit({ workover: $event })"
      />
      <ChoiceField
        label="Then opens"
        :options="followers"
        :value="state.economicLimits.followOn ?? ''"
        @commit="limit({ followOn: $event || undefined })"
      />
      <SwitchField
        label="End the run when it closes"
        :value="state.economicLimits.endRun"
        @commit="limit({ endRun: $event })"
      />
    </template>
  </FormSection>
  <FormSection heading="Once closed by the run" :path="pathOf(event, 'testing')">
    <QuantityField
      label="Try again every"
      quantity="time"
      empty="Never"
      :range="POSITIVE"
      :value="state.testing?.interval"
      @commit="retest({ interval: $event })"
      @clear="retest(null)"
    />
    <template v-if="state.testing">
      <QuantityField
        label="Attempts"
        whole
        empty="No limit"
        :range="POSITIVE"
        :value="state.testing.attempts"
        @commit="retest({ attempts: $event })"
        @clear="retest({ attempts: undefined })"
      />
      <SwitchField
        label="If it could not flow"
        :value="state.testing.physical"
        @commit="retest({ physical: $event })"
      />
      <SwitchField
        label="If it was uneconomic"
        :value="state.testing.economic"
        @commit="retest({ economic: $event })"
      />
    </template>
  </FormSection>
  <FormSection heading="Group">
    <TextField
      label="Belongs to"
      :path="pathOf(event, 'group')"
      :value="state.group ?? FIELD"
      @commit="(name) => change('group', () => ({ group: name || FIELD }))"
    />
    <SwitchField
      label="Group targets may cut it back"
      :value="state.groupControl?.available ?? true"
      @commit="share({ available: $event })"
    />
    <GuideRateFields
      :guide="state.groupControl?.guideRate"
      @commit="share({ guideRate: typeof $event === 'object' ? $event : undefined })"
    />
  </FormSection>
  <FormSection heading="Observed" note="Drawn beside the simulated curves. It controls nothing.">
    <RecordFields
      empty="None"
      :rules="OBSERVED"
      :record="state.observed"
      :path="pathOf(event, 'observed')"
      @commit="observe"
    />
  </FormSection>
</template>
