<script setup lang="ts">
import { Dices, Plus, Replace, SlidersHorizontal, Waves } from '@lucide/vue';
import { computed, nextTick } from 'vue';
import {
  type Definition,
  factorLabel,
  factorsOf,
  sampleCount,
} from '../../engine/ensemble/definition.ts';
import { designer, type MemberDesign } from '../../engine/ensemble/design.ts';
import { PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { cellCount } from '../../engine/study/grid.ts';
import type { Problem } from '../../engine/study/problem.ts';
import type { Study } from '../../engine/study/study.ts';
import { choicesOf } from '../forms/choices.ts';
import { focusField, isWithin, type Path } from '../forms/field-paths.ts';
import MenuButton from '../forms/MenuButton.vue';
import SegmentedChoice from '../forms/SegmentedChoice.vue';
import { useProjectStore } from '../project/project-store.ts';
import DesignSection from './DesignSection.vue';
import DistributionFields from './DistributionFields.vue';
import { useDraftStore } from './draft-store.ts';
import FactorCard from './FactorCard.vue';
import ListField from './ListField.vue';
import RealisationCard from './RealisationCard.vue';
import RealisationPreview from './RealisationPreview.vue';
import {
  freeFactors,
  suggestedDistribution,
  suggestedRealisations,
  suggestedSweep,
} from './suggestions.ts';
import { REALISATION_KINDS } from './wording.ts';

const DESIGNS = choicesOf({ grid: 'Every combination', 'one-at-a-time': 'One at a time' });
/** A larger field takes too long to make between two edits. */
const MOST_PREVIEWED_CELLS = 300_000;

const { definition, study, problems } = defineProps<{
  definition: Definition;
  study: Study;
  /** Those that `definitionProblems` finds. */
  problems: readonly Problem[];
}>();
const [project, { define }] = [useProjectStore(), useDraftStore()];

const free = computed(() => freeFactors(factorsOf(definition), study));
const offered = computed(() =>
  free.value.map((factor, value) => ({ value, label: factorLabel(factor) })),
);

const isSound = (path: Path): boolean =>
  !problems.some((problem) => problem.severity === 'error' && isWithin(problem.path, path));

/** A part is drawn as it is in the whole, so a fault elsewhere leaves its picture alone. */
function samplesOf(part: Partial<Definition>): MemberDesign[] {
  const alone = { ...definition, sweeps: [], distributions: [], ...part };
  const design = designer(alone);
  return Array.from({ length: sampleCount(alone) }, (_, n) => design(n + 1));
}

const drawn = computed(() =>
  definition.distributions.map((distribution, n) =>
    isSound(['distributions', n])
      ? samplesOf({ distributions: [distribution] }).flatMap(({ values }) => values[0] ?? [])
      : undefined,
  ),
);
const seeds = computed(() =>
  isSound(['realisations']) && cellCount(study.grid) <= MOST_PREVIEWED_CELLS
    ? samplesOf({}).flatMap(({ seed }) => seed ?? [])
    : [],
);

/** Adds or removes a card, and takes the focus to what is then at `path`. */
async function reshape(changes: Partial<Definition>, path: Path): Promise<void> {
  define(changes);
  await nextTick();
  focusField(path);
}

function addSweep(n: number): void {
  const { sweeps } = definition;
  void reshape({ sweeps: [...sweeps, suggestedSweep(free.value[n], project.units)] }, [
    'sweeps',
    sweeps.length,
  ]);
}

function addDistribution(n: number): void {
  const added = suggestedDistribution(free.value[n], project.units);
  const { distributions } = definition;
  void reshape({ distributions: [...distributions, added] }, [
    'distributions',
    distributions.length,
  ]);
}

function remove(part: 'sweeps' | 'distributions' | 'realisations', n = 0): void {
  const rest = part === 'realisations' ? undefined : definition[part].toSpliced(n, 1);
  void reshape({ [part]: rest }, [part]);
}
</script>

<template>
  <DesignSection
    title="Sweep"
    about="Run chosen values of a parameter, to see what it does."
    :icon="SlidersHorizontal"
    :path="['sweeps']"
  >
    <template #actions>
      <SegmentedChoice
        v-if="definition.sweeps.length > 1 || definition.sweepDesign !== 'grid'"
        label="Sweep design"
        :options="DESIGNS"
        :model-value="definition.sweepDesign"
        @update:model-value="define({ sweepDesign: $event })"
      />
      <MenuButton label="Add" :icon="Plus" :choices="offered" @choose="addSweep" />
    </template>
    <FactorCard
      v-for="(sweep, n) in definition.sweeps"
      :key="`${n} ${sweep.parameter}`"
      :study
      :path="['sweeps', n]"
      :taken="isSound(['sweeps', n]) ? sweep.values : undefined"
      :model-value="sweep"
      @update:model-value="define({ sweeps: definition.sweeps.with(n, $event) })"
      @remove="remove('sweeps', n)"
    >
      <ListField
        label="Values"
        :values="sweep.values"
        :quantity="PARAMETERS[sweep.parameter].quantity"
        :path="['sweeps', n, 'values']"
        @commit="define({ sweeps: definition.sweeps.with(n, { ...sweep, values: $event }) })"
      />
    </FactorCard>
  </DesignSection>

  <DesignSection
    title="Latin hypercube"
    about="Sample uncertain parameters together, for P90, P50 and P10."
    :icon="Dices"
    :path="['distributions']"
  >
    <template #actions>
      <MenuButton label="Add" :icon="Plus" :choices="offered" @choose="addDistribution" />
    </template>
    <FactorCard
      v-for="(distribution, n) in definition.distributions"
      :key="`${n} ${distribution.parameter}`"
      :study
      :path="['distributions', n]"
      :taken="drawn[n]"
      :model-value="distribution"
      @update:model-value="define({ distributions: definition.distributions.with(n, $event) })"
      @remove="remove('distributions', n)"
    >
      <DistributionFields
        :path="['distributions', n]"
        :model-value="distribution"
        @update:model-value="define({ distributions: definition.distributions.with(n, $event) })"
      />
    </FactorCard>
  </DesignSection>

  <DesignSection
    title="Permeability realisations"
    about="Give each sample a permeability field of its own, from a seed."
    :icon="Waves"
    :path="definition.realisations ? undefined : ['realisations']"
  >
    <template #actions>
      <MenuButton
        :label="definition.realisations ? 'Replace' : 'Add'"
        :icon="definition.realisations ? Replace : Plus"
        :choices="choicesOf(REALISATION_KINDS)"
        @choose="
          reshape({ realisations: suggestedRealisations($event, study, project.units) }, [
            'realisations',
          ])
        "
      />
    </template>
    <template v-if="definition.realisations">
      <RealisationCard
        :model-value="definition.realisations"
        @update:model-value="define({ realisations: $event })"
        @remove="remove('realisations')"
      />
      <RealisationPreview
        v-if="seeds.length > 0"
        class="wide"
        :study
        :field="definition.realisations"
        :seeds
      />
    </template>
  </DesignSection>
</template>

<style scoped>
@container (width >= 592px) {
  .wide {
    grid-column: 2 / -1;
  }
}
</style>
