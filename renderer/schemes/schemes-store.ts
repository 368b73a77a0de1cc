import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import {
  type ComparisonRequest,
  LAYER_MESHES,
  type ProblemChoice,
  type SchemeChoice,
} from '../../engine/schemes/compare/comparison.ts';
import { allCompletions } from '../../engine/wells/schedule.ts';
import { messageOf } from '../../projects/display/format.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { advanced, type Comparison } from './comparison.ts';

/** Levels to start with: a layer and a 3D mesh are large from the first. */
const FEW_LEVELS = 2;
const USUAL_LEVELS = 3;

/** The baseline, a linear scheme and a nonlinear one, the last with the maximum principle if any has. */
function firstSelection(able: readonly SchemeChoice[]): string[] {
  const others = able.slice(1);
  const bounded = others.find(({ promises }) => promises.includes('maximum principle'));
  return [
    able.at(0),
    others.find((s) => s.linear),
    bounded ?? others.find((s) => !s.linear),
  ].flatMap((scheme) => scheme?.name ?? []);
}

/** The Compare schemes view: what is chosen in it, and the last comparison. */
export const useSchemesStore = defineStore('schemes', () => {
  const connection = useConnection();
  const { api } = connection;
  const [project, notices] = [useProjectStore(), useNoticeStore()];

  const isOpen = ref(false);
  const problems = shallowRef<readonly ProblemChoice[]>([]);
  const schemes = shallowRef<readonly SchemeChoice[]>([]);
  const comparison = shallowRef<Comparison>();
  /** As the user left them. Each gives way to what the project and the problem allow. */
  const wanted = ref({ ofStudy: true, problem: '', layer: Infinity, mesh: '', levels: 0 });
  const wells = ref<NonNullable<ComparisonRequest['wells']>>('pressures');
  const selected = ref<string[]>([]);

  const problem = computed(() =>
    wanted.value.ofStudy && project.currentCase
      ? undefined
      : (problems.value.find(({ name }) => name === wanted.value.problem) ?? problems.value.at(0)),
  );
  const wellsByLayer = computed(() => {
    const wells = project.study ? allCompletions(project.study) : [];
    const layers = wells.map((all) => new Set(all.filter(({ open }) => open).map(({ k }) => k)));
    return Array.from(
      { length: project.study?.grid.nz ?? 1 },
      (_, k) => layers.filter((open) => open.has(k)).length,
    );
  });
  const layer = computed(() => {
    const counts = wellsByLayer.value;
    return wanted.value.layer < counts.length
      ? wanted.value.layer
      : counts.indexOf(Math.max(...counts));
  });
  const subject = computed(() => problem.value?.name ?? (project.study && layer.value));
  const meshes = computed(() => problem.value?.meshes ?? LAYER_MESHES);
  const mesh = computed(
    () => meshes.value.find(({ name }) => name === wanted.value.mesh) ?? meshes.value[0],
  );
  const levels = computed(
    () => wanted.value.levels || (problem.value?.dimension === 2 ? USUAL_LEVELS : FEW_LEVELS),
  );
  /** What `schemes` was read for. */
  const listedFor = ref<string>();
  const choice = computed(() => `${subject.value ?? ''} ${mesh.value.name}`);

  const isActive = computed(() => comparison.value?.status === 'running');
  const canStart = computed(
    () => !isActive.value && listedFor.value === choice.value && selected.value.length > 0,
  );

  watch([isOpen, choice], ([, asked]) => {
    if (!isOpen.value || listedFor.value === asked) return;
    void notices.attempt('The schemes could not be listed', async () => {
      if (problems.value.length === 0) problems.value = await api.publishedProblems();
      if (subject.value === undefined || asked !== choice.value) return;
      const listed = await api.schemesFor(subject.value, mesh.value.name);
      if (asked !== choice.value) return;
      const able = listed.filter((scheme) => scheme.able);
      const kept = selected.value.filter((name) => able.some((scheme) => scheme.name === name));
      const lostTooMany = kept.length < Math.min(2, Math.max(1, selected.value.length));
      selected.value = lostTooMany ? firstSelection(able) : kept;
      [schemes.value, listedFor.value] = [listed, asked];
    });
  });

  watch(
    () => project.opened,
    () => {
      if (isActive.value) void cancel();
      [isOpen.value, comparison.value] = [false, undefined];
      wanted.value = { ...wanted.value, ofStudy: true, layer: Infinity };
    },
  );

  connection.on('schemesCompared', (event) => {
    if (comparison.value?.status === 'running')
      comparison.value = advanced(comparison.value, event);
  });

  async function start(): Promise<void> {
    if (subject.value === undefined) return;
    const request = {
      subject: subject.value,
      mesh: mesh.value.name,
      wells: wells.value,
      levels: levels.value,
      schemes: schemes.value.map(({ name }) => name).filter((n) => selected.value.includes(n)),
    };
    const ofCase = problem.value ? undefined : project.currentCase;
    const what = problem.value?.title ?? `Layer ${layer.value + 1} of ${ofCase?.name ?? ''}`;
    const title = `${what} · ${mesh.value.title}`;
    const { studyHash } = ofCase ?? {};
    comparison.value = { request, title, studyHash, status: 'running', notes: [], levels: [] };
    const end = (status: Comparison['status'], message?: string): void => {
      if (comparison.value?.request === request) {
        comparison.value = { ...comparison.value, status, message };
      }
    };
    try {
      end(await api.compareSchemes(request, ofCase?.id));
    } catch (error) {
      end('failed', messageOf(error));
    }
  }

  function cancel(): Promise<void> {
    return notices.attempt('The comparison could not be cancelled', () => api.cancelComparison());
  }

  return {
    isOpen,
    problems,
    schemes,
    wanted,
    wells,
    selected,
    /** Undefined while the subject is a layer. */
    problem,
    wellsByLayer,
    /** At first the one with the most wells. */
    layer,
    meshes,
    mesh,
    levels,
    comparison,
    isActive,
    canStart,
    start,
    cancel,
  };
});
