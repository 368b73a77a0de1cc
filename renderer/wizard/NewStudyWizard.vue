<script setup lang="ts">
import { X } from '@lucide/vue';
import { NButton, NModal } from 'naive-ui';
import { computed, nextTick, ref, shallowRef, useTemplateRef } from 'vue';
import type { UnitSystem } from '../../engine/study/units.ts';
import { formatCount, formatNumber, formatQuantity } from '../../projects/display/format.ts';
import IconButton from '../common/IconButton.vue';
import { outcomeOf } from '../common/outcome.ts';
import ChoiceField from '../forms/ChoiceField.vue';
import { choicesOf } from '../forms/choices.ts';
import FactRow from '../forms/FactRow.vue';
import FormSection from '../forms/FormSection.vue';
import QuantityField from '../forms/QuantityField.vue';
import TextField from '../forms/TextField.vue';
import SliceMap from '../grid/SliceMap.vue';
import { useFileStore } from '../project/file-store.ts';
import { useProjectStore } from '../project/project-store.ts';
import { columnShading } from '../wells/column-shading.ts';
import PatternFields from '../wells/PatternFields.vue';
import { patternSpots } from '../wells/patterns.ts';
import SpotMarks from '../wells/SpotMarks.vue';
import CurveSketch from './CurveSketch.vue';
import {
  type Answers,
  checkFluidAnswers,
  newReservoir,
  completeAnswers,
  withFlood,
} from './new-study.ts';
import { PAGES } from './pages.ts';

const emit = defineEmits<{ close: [] }>();
const [project, files] = [useProjectStore(), useFileStore()];

const TOP = { axis: 'top' } as const;
const SYSTEMS = { metric: 'Metric', field: 'Field' };

const name = ref('New study');
const units = ref<UnitSystem>(project.units === 'field' ? 'field' : 'metric');
/** Only these outlast a change of units. The rest become the round numbers of the new ones. */
const given = shallowRef<Partial<Answers>>({});
const answers = computed(() => completeAnswers(given.value, units.value));
const page = ref(0);
const isLast = computed(() => page.value === PAGES.length - 1);

const reservoir = computed(() => outcomeOf(() => newReservoir(answers.value, units.value)));
const study = computed(() => reservoir.value.value);
const shading = computed(() => study.value && columnShading(study.value));
const flood = computed(() => {
  const bare = study.value;
  return outcomeOf(
    () =>
      bare && { study: withFlood(bare, answers.value), spots: patternSpots(bare, answers.value) },
  );
});
const refusal = computed(() => {
  if (page.value !== 1)
    return reservoir.value.refusal ?? (isLast.value ? flood.value.refusal : undefined);
  return outcomeOf(() => {
    checkFluidAnswers(answers.value);
  }).refusal;
});

/** What the answers so far come to, for each page. */
const facts = computed(() => {
  const { length, width, thickness, porosity, nx, ny, nz, ...rest } = answers.value;
  const pores = length * width * thickness * porosity;
  const oil = (pores * (1 - rest.connateWater)) / rest.oilVolumeFactor;
  const mobility =
    rest.waterEndPoint / rest.waterViscosity / (rest.oilEndPoint / rest.oilViscosity);
  return [
    {
      Cells: formatNumber(nx * ny * nz),
      'Pore volume': formatQuantity(pores, 'reservoirVolume', units.value),
    },
    {
      'Oil in place': formatQuantity(oil, 'surfaceVolume', units.value),
      'End-point mobility ratio': formatNumber(mobility),
    },
    {
      Wells: formatNumber(flood.value.value?.spots.length ?? NaN),
      'Injected at that rate': formatCount(
        Number(((rest.injectionRate * rest.duration) / pores).toPrecision(2)),
        'pore volume',
      ),
    },
  ][page.value];
});

function answer(parts: Partial<Answers>): void {
  given.value = { ...given.value, ...parts };
}

const questions = useTemplateRef<HTMLElement>('questions');

async function turn(by: number): Promise<void> {
  page.value += by;
  await nextTick();
  questions.value?.querySelector<HTMLElement>('input, select')?.focus();
}

async function goOn(): Promise<void> {
  const faulty = questions.value?.querySelector<HTMLElement>('[aria-invalid=true]');
  faulty?.focus();
  if (faulty || refusal.value) return;
  const made = isLast.value ? flood.value.value?.study : undefined;
  if (!made) await turn(1);
  else await files.addStudy(name.value, made);
}

function nameRefusal(text: string): string | undefined {
  return text.length > 0 && text.length <= 100
    ? undefined
    : 'Enter a name of up to 100 characters.';
}
</script>

<template>
  <NModal show :mask-closable="false" @update:show="emit('close')">
    <div class="wizard" role="dialog" aria-modal="true" aria-label="New study">
      <header>
        <h2>New study</h2>
        <ol class="spacer">
          <li
            v-for="({ title }, n) in PAGES"
            :key="n"
            :aria-current="n === page ? 'step' : undefined"
          >
            <span class="figures">{{ n + 1 }}</span> {{ title }}
          </li>
        </ol>
      </header>
      <div ref="questions" :key="page" class="questions">
        <template v-if="page === 0">
          <FormSection
            ><TextField label="Name" :value="name" :check="nameRefusal" @commit="name = $event"
          /></FormSection>
          <FormSection
            ><ChoiceField
              label="Units"
              :options="choicesOf(SYSTEMS)"
              :value="units"
              @commit="units = $event"
          /></FormSection>
        </template>
        <FormSection v-if="isLast" heading="Pattern">
          <PatternFields :pattern="answers" :units @change="answer" />
        </FormSection>
        <FormSection v-for="(section, heading) in PAGES[page].sections" :key="heading" :heading>
          <template v-for="(question, key) in section" :key>
            <QuantityField
              v-if="question"
              v-bind="question"
              :units
              :value="answers[key]"
              @commit="answer({ [key]: $event })"
            />
          </template>
        </FormSection>
      </div>
      <div class="preview">
        <CurveSketch v-if="study && page === 1" :table="study.fluids.saturation[0]" />
        <SliceMap
          v-else-if="study && shading"
          label="Map of the new study"
          :study
          :slice="TOP"
          :shading
          :units
        >
          <template #marks="{ view }">
            <SpotMarks v-if="isLast && flood.value" :view :spots="flood.value.spots" />
          </template>
        </SliceMap>
        <div class="facts">
          <FactRow v-for="(value, label) in facts" :key="label" :label>{{ value }}</FactRow>
        </div>
      </div>
      <footer>
        <p v-if="refusal" class="form-note error spacer" role="alert">{{ refusal }}</p>
        <p v-else class="form-note spacer">
          You can change all of this later, and paste your own tables.
        </p>
        <NButton v-if="page > 0" @click="turn(-1)">Back</NButton>
        <NButton type="primary" :loading="files.busy !== undefined" @click="goOn">
          {{ isLast ? 'Create the study' : 'Next' }}
        </NButton>
      </footer>
      <IconButton class="close" :icon="X" label="Close" @click="emit('close')" />
    </div>
  </NModal>
</template>

<style scoped>
.wizard {
  position: relative;
  display: grid;
  grid-template: auto 400px auto / minmax(0, 3fr) minmax(0, 2fr);
  width: min(1000px, 96vw);
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 12px;
  background: var(--panel);
}

header,
footer {
  display: flex;
  grid-column: 1 / -1;
  align-items: center;
  gap: 10px;
  height: 56px;
  padding: 0 20px;
}

header {
  border-bottom: 1px solid var(--border);
}

footer {
  border-top: 1px solid var(--border);
}

h2 {
  font-size: 16px;
  font-weight: 600;
}

ol {
  display: flex;
  gap: 24px;
  margin-left: 28px;
}

li {
  display: flex;
  align-items: center;
  gap: 7px;
  color: var(--muted);
  font-weight: 500;
}

li > span {
  width: 20px;
  border-radius: 50%;
  background: var(--hover);
  font-size: 11px;
  line-height: 20px;
  text-align: center;
}

li[aria-current] {
  color: var(--text);
}

li[aria-current] > span {
  background: var(--accent);
  color: var(--panel);
}

.close {
  position: absolute;
  top: 14px;
  right: 14px;
}

.questions {
  display: grid;
  grid-template-columns: 1fr 1fr;
  place-content: start stretch;
  align-items: start;
  padding: 6px;
  overflow: auto;
}

.questions > .section {
  border: 0;
}

.preview {
  display: flex;
  flex-direction: column;
  border-left: 1px solid var(--border);
  background: var(--stage);
}

.facts {
  display: grid;
  gap: 2px;
  padding: 10px 14px;
  border-top: 1px solid var(--border);
}
</style>
