import { defineStore } from 'pinia';
import { computed, ref, watch } from 'vue';
import type { CaseId } from '../../projects/api.ts';
import { type CaseStyle, caseStyle } from '../../projects/display/case-style.ts';
import { useProjectStore } from '../project/project-store.ts';

/** Which cases the charts draw, and with which one they are compared. */
export const useComparisonStore = defineStore('comparison', () => {
  const project = useProjectStore();
  const cases = computed(() => project.info?.cases ?? []);
  const uncharted = computed(() => project.preferences.unchartedCases ?? []);
  const reference = computed(() =>
    cases.value.find(({ id }) => id === project.preferences.referenceCase),
  );
  /** The reference, unless it is itself the case in hand. */
  const counterpart = computed(() =>
    reference.value?.id === project.currentCase?.id ? undefined : reference.value,
  );
  /** Whether the charts draw differences from the reference, and the 3D view draws it alongside. */
  const [subtracts, sideBySide] = [ref(false), ref(false)];
  watch(
    () => project.opened,
    () => ([subtracts.value, sideBySide.value] = [false, false]),
  );

  function isCharted(id: CaseId): boolean {
    return cases.value.length === 1 || !uncharted.value.includes(id);
  }

  function toggleCharted(id: CaseId): void {
    const others = uncharted.value.filter((other) => other !== id);
    project.prefer({ unchartedCases: isCharted(id) ? [...others, id] : others });
  }

  function setReference(id: CaseId | null): void {
    project.prefer({ referenceCase: id });
  }

  function styleOf(id: CaseId): CaseStyle {
    return caseStyle(cases.value.findIndex((entry) => entry.id === id));
  }

  return {
    charted: computed(() => cases.value.filter(({ id }) => isCharted(id))),
    reference,
    counterpart,
    subtracts,
    sideBySide,
    isCharted,
    toggleCharted,
    setReference,
    styleOf,
  };
});
