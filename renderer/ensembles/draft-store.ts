import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { type Definition, definitionSchema } from '../../engine/ensemble/definition.ts';
import type { EnsembleInfo, RunnerChoice } from '../../projects/api.ts';
import { useConnection } from '../project/connection.ts';
import { useProjectStore } from '../project/project-store.ts';
import { useNoticeStore } from '../shell/notice-store.ts';
import { useEnsembleStore } from './ensemble-store.ts';

export interface Draft {
  readonly name: string;
  readonly definition: Definition;
  readonly runner: RunnerChoice;
}

/** The ensemble that is being defined, for the case in hand. It outlasts a look at other views. */
export const useDraftStore = defineStore('ensemble-draft', () => {
  const { api } = useConnection();
  const [project, ensembles, notices] = [useProjectStore(), useEnsembleStore(), useNoticeStore()];
  const draft = shallowRef<Draft>();
  const isOpen = ref(false);

  function begin(definition = definitionSchema.parse({})): void {
    const names = new Set(ensembles.all?.map(({ name }) => name));
    let number = names.size + 1;
    while (names.has(`Ensemble ${number}`)) number++;
    draft.value = { name: `Ensemble ${number}`, definition, runner: { kind: 'local' } };
    isOpen.value = true;
  }

  function show(): void {
    if (draft.value) isOpen.value = true;
    else begin();
  }

  function copy({ definition, caseId }: EnsembleInfo): void {
    if (caseId !== null) project.selectCase(caseId);
    begin(definition);
  }

  function change(changes: Partial<Draft>): void {
    if (draft.value) draft.value = { ...draft.value, ...changes };
  }

  function define(changes: Partial<Definition>): void {
    if (draft.value) change({ definition: { ...draft.value.definition, ...changes } });
  }

  function discard(): void {
    [draft.value, isOpen.value] = [undefined, false];
  }

  /** A draft that is refused stays as it is. */
  async function start(): Promise<void> {
    const id = project.currentCase?.id;
    if (id === undefined || !draft.value) return;
    const { name, definition, runner } = draft.value;
    await notices.attempt('The ensemble could not start', async () => {
      ensembles.chosen = await api.startEnsemble(id, name, definition, runner);
      discard();
    });
  }

  watch(() => project.opened, discard);

  return {
    draft,
    isOpen,
    shown: computed(() => (isOpen.value ? draft.value : undefined)),
    begin,
    show,
    copy,
    change,
    define,
    discard,
    start,
  };
});
