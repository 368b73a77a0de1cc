import { useLocalStorage, usePreferredDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, watchEffect } from 'vue';
import { PALETTES } from '../../projects/display/palette.ts';

export const useThemeStore = defineStore('theme', () => {
  const choice = useLocalStorage<'system' | 'light' | 'dark'>('theme', 'system');
  const systemIsDark = usePreferredDark();
  const isDark = computed(() =>
    choice.value === 'system' ? systemIsDark.value : choice.value === 'dark',
  );
  const palette = computed(() => PALETTES[isDark.value ? 'dark' : 'light']);

  watchEffect(() => {
    const { style } = document.documentElement;
    style.colorScheme = isDark.value ? 'dark' : 'light';
    for (const [name, colour] of Object.entries(palette.value))
      style.setProperty(`--${name}`, colour);
  });

  /** Choosing what the system shows goes back to following the system. */
  function toggle(): void {
    if (isDark.value !== systemIsDark.value) choice.value = 'system';
    else choice.value = isDark.value ? 'light' : 'dark';
  }

  return { isDark, palette, toggle };
});
