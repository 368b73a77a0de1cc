import { computed, type ComputedRef, inject, type InjectionKey, type Ref } from 'vue';
import type { Problem } from '../../engine/study/problem.ts';
import { useProjectStore } from '../project/project-store.ts';
import { isWithin, type Path } from './field-paths.ts';

/** A form of something other than the study provides that thing's problems to its fields. */
export const PROBLEMS: InjectionKey<Readonly<Ref<readonly Problem[]>>> = Symbol('problems');

/** The problems at or under a path. */
export function useProblems(path: () => Path | undefined): ComputedRef<Problem[]> {
  const project = useProjectStore();
  const provided = inject(PROBLEMS, undefined);
  return computed(() => {
    const parent = path();
    const problems = provided?.value ?? project.problems;
    return parent ? problems.filter((problem) => isWithin(problem.path, parent)) : [];
  });
}
