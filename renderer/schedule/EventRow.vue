<script setup lang="ts">
import { computed } from 'vue';
import type { WellStatus } from '../../engine/study/schedule.ts';
import { NOT_NEGATIVE } from '../../engine/study/validation/findings.ts';
import { formatDate } from '../../projects/display/format.ts';
import ChoiceInput from '../forms/ChoiceInput.vue';
import { choicesOf } from '../forms/choices.ts';
import { useEditStore } from '../forms/edit-store.ts';
import QuantityInput from '../forms/QuantityInput.vue';
import { useProjectStore } from '../project/project-store.ts';
import { leadingRate, PRODUCTION_RATES, STATUSES } from '../wells/controls.ts';
import WellSymbol from '../wells/WellSymbol.vue';
import { setControlPart, setStatus } from './changes.ts';
import { isMoment, type ScheduleEvent } from './events.ts';
import { useScheduleStore } from './schedule-store.ts';
import { describeGroupTargets, describeOtherParts } from './wording.ts';

const { event, startDate } = defineProps<{ event: ScheduleEvent; startDate: string }>();
const [project, edit, store] = [useProjectStore(), useEditStore(), useScheduleStore()];

const date = computed(() => formatDate(startDate, event.time));
const which = computed(() => `of ${event.name} on ${date.value}`);
const control = computed(() => (event.kind === 'well' ? event.state.control : undefined));
const rate = computed(() => control.value && leadingRate(control.value));

function setPart(key: string, value?: number): Promise<void> {
  const { name, time } = event;
  return edit.change(`Change the limits of ${name}`, (study) =>
    setControlPart(study, name, time, key, value),
  );
}

function chooseStatus(status: WellStatus): Promise<void> {
  const { name, time } = event;
  return edit.change(`Change the status of ${name}`, (study) =>
    setStatus(study, name, time, status),
  );
}
</script>

<template>
  <tr
    :aria-current="isMoment(event, store.event)"
    @focusin="store.choose(event)"
    @pointerdown="store.choose(event)"
  >
    <td class="figures clipped">{{ date }}</td>
    <td>
      <QuantityInput
        hide-unit
        quantity="time"
        :label="`Day ${which}`"
        :range="NOT_NEGATIVE"
        :value="event.time"
        @commit="store.move(event, $event)"
      />
    </td>
    <td>
      <span class="subject" :title="event.name">
        <WellSymbol v-if="control" :kind="control.role" />
        <span class="clipped">{{ event.name }}</span>
      </span>
    </td>
    <template v-if="event.kind === 'well'">
      <td>
        <ChoiceInput
          :label="`Status ${which}`"
          :options="choicesOf(STATUSES)"
          :value="event.state.status ?? 'shut'"
          @commit="chooseStatus"
        />
      </td>
      <td>
        <span v-if="rate" class="subject">
          <span class="muted phase">{{ PRODUCTION_RATES[rate.name][0].replace(' rate', '') }}</span>
          <QuantityInput
            empty="No limit"
            :label="`Rate ${which}`"
            :quantity="PRODUCTION_RATES[rate.name][2]"
            :range="NOT_NEGATIVE"
            :value="rate.value"
            @commit="setPart(rate.name, $event)"
            @clear="setPart(rate.name)"
          />
        </span>
      </td>
      <td>
        <QuantityInput
          v-if="control"
          quantity="pressure"
          :label="`BHP ${which}`"
          :range="NOT_NEGATIVE"
          :value="control.bhp"
          @commit="setPart('bhp', $event)"
        />
      </td>
    </template>
    <td v-else colspan="3" class="clipped group">
      {{ describeGroupTargets(event.state, project.units) || 'No limits' }}
    </td>
    <td class="muted clipped others" :title="describeOtherParts(event)">
      {{ describeOtherParts(event) }}
    </td>
  </tr>
</template>

<style scoped>
tr {
  height: 30px;
  border-top: 1px solid var(--border);
  scroll-margin-top: 30px;
}

tr[aria-current='true'] {
  background: var(--selected);
}

tr :deep(.control:not(:hover, :focus-within, .invalid)) {
  border-color: transparent;
  background: none;
}

tr > td:first-child,
tr > td.others,
tr > td.group {
  padding-left: 14px;
}

.subject {
  display: flex;
  align-items: center;
  gap: 5px;
  padding-left: 8px;
}

.phase {
  width: 52px;
  font-size: 11px;
}
</style>
