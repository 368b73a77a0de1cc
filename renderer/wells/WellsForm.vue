<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import { NOT_NEGATIVE, POSITIVE } from '../../engine/study/validation/findings.ts';
import { wellSettingsAt } from '../../projects/display/well-settings.ts';
import { useEditStore } from '../forms/edit-store.ts';
import FormSection from '../forms/FormSection.vue';
import QuantityField from '../forms/QuantityField.vue';
import { useProjectStore } from '../project/project-store.ts';
import { scheduleEvents } from '../schedule/events.ts';
import { describeTarget } from '../schedule/wording.ts';
import { commonBhp, peakInjection, withCommonBhp, withPeakInjection } from './field-controls.ts';
import PatternForm from './PatternForm.vue';
import { useWellsStore } from './wells-store.ts';
import WellSymbol from './WellSymbol.vue';

const { study } = defineProps<{ study: Study }>();
const [project, edit, store] = [useProjectStore(), useEditStore(), useWellsStore()];

const PRESSURES = { injector: 'Injector BHP limit', producer: 'Producer BHP' };
const injection = computed(() => peakInjection(study));
const patterning = ref(false);

// The button that had the focus has just been replaced.
const root = useTemplateRef<HTMLElement>('root');
watch(patterning, () => root.value?.querySelector<HTMLElement>('select, button')?.focus(), {
  flush: 'post',
});

const wells = computed(() => {
  const events = scheduleEvents(study).filter((event) => event.kind === 'well');
  return study.wells.map(({ name }) => {
    const control = events.find((event) => event.name === name && event.state.control)?.state
      .control;
    const target = control ? describeTarget(control, project.units) : 'No control';
    return { name, target, role: wellSettingsAt(study, name, 0).role };
  });
});
</script>

<template>
  <div ref="root">
    <PatternForm v-if="patterning" :study @close="patterning = false" />
    <template v-else>
      <FormSection
        v-if="wells.length > 0"
        heading="All wells"
        note="These hold for the whole schedule. The injection is the total at its highest, and every rate scales with it."
      >
        <QuantityField
          v-if="injection > 0"
          label="Total injection"
          quantity="surfaceRate"
          :range="POSITIVE"
          :value="injection"
          @commit="
            (rate) =>
              edit.change('Change the injection rate', (old) => withPeakInjection(old, rate))
          "
        />
        <QuantityField
          v-for="(label, role) in PRESSURES"
          :key="role"
          quantity="pressure"
          placeholder="Varies"
          :label
          :range="NOT_NEGATIVE"
          :disabled="!study.schedule.wellChanges.some(({ control }) => control?.role === role)"
          :value="commonBhp(study, role)"
          @commit="
            (bhp) =>
              edit.change(`Change the ${role}s' pressure`, (old) => withCommonBhp(old, role, bhp))
          "
        />
      </FormSection>
      <FormSection note="Or choose Add producer or Add injector, and click on the map.">
        <NButton size="small" @click="patterning = true">Lay out a pattern…</NButton>
      </FormSection>
      <ul>
        <li v-for="({ name, role, target }, n) in wells" :key="n">
          <button class="row" @click="store.open(n)">
            <WellSymbol :kind="role" />
            <span class="clipped spacer">{{ name }}</span>
            <span class="muted figures">{{ target }}</span>
          </button>
        </li>
      </ul>
    </template>
  </div>
</template>

<style scoped>
ul {
  padding: 6px;
}
</style>
