import { useEventListener } from '@vueuse/core';
import { onScopeDispose } from 'vue';
import { useConnection } from '../project/connection.ts';
import { useFileStore } from '../project/file-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import { useSchemesStore } from '../schemes/schemes-store.ts';
import { type Command, useCommands } from './commands.ts';

/** Carries out the commands of the keyboard and of the desktop's menus. */
export function useShortcuts(): void {
  const [commands, files, time] = [useCommands(), useFileStore(), useTimeStore()];
  const schemes = useSchemesStore();
  const timeKeys: Partial<Record<string, () => void>> = {
    ' ': time.togglePlayback,
    ',': () => time.step--,
    '.': () => time.step++,
  };

  function perform(command: Command): void {
    if (command.enabled()) void command.perform();
  }

  onScopeDispose(
    useConnection().on('menuCommand', (command) => {
      if (command.name === 'open-path') void files.open(command.path);
      else perform(commands[command.name]);
    }),
  );

  // A key whose default is prevented does not reach a native menu, so no command is done twice.
  useEventListener('keydown', (event) => {
    const within = (selector: string): boolean =>
      event.target instanceof Element && event.target.closest(selector) !== null;
    if (event.altKey || within('[aria-modal]')) return;
    const typing = within('input, textarea, select');
    // Once a field's value is stored, undo belongs to the project again.
    const drafting = within('input:not([data-settled], [type=checkbox]), textarea');
    const modified = event.ctrlKey || event.metaKey;
    const command = Object.values(commands).find(
      ({ shortcut }) =>
        shortcut?.key.toLowerCase() === event.key.toLowerCase() &&
        (shortcut.shift ?? false) === event.shiftKey &&
        (shortcut.bare ?? false) !== modified,
    );
    if (command) {
      if (!modified && (typing || event.defaultPrevented)) return;
      if (drafting && [commands.undo, commands.redo].includes(command)) return;
      event.preventDefault();
      perform(command);
    } else if (
      !modified &&
      !typing &&
      !schemes.isOpen &&
      !event.defaultPrevented &&
      !(event.key === ' ' && within('button, summary, [role=switch], [role=checkbox]'))
    ) {
      const action = timeKeys[event.key];
      if (action) event.preventDefault();
      action?.();
    }
  });
}
