import { defineStore } from 'pinia';
import { ref, watchEffect } from 'vue';
import { sentenceIn } from '../../engine/protocol';
import { formatAmount, type UnitSystem } from '../format/amounts';

export const useSettings = defineStore('settings', () => {
  const systemTheme = matchMedia('(prefers-color-scheme: dark)');
  const chosenTheme = (): string | null => localStorage.getItem('theme');
  const dark = ref(chosenTheme() ? chosenTheme() === 'dark' : systemTheme.matches);
  const units = ref<UnitSystem>(localStorage.getItem('units') === 'us' ? 'us' : 'metric');

  systemTheme.addEventListener('change', ({ matches }) => {
    if (!chosenTheme()) dark.value = matches;
  });
  // At once, because the map reads its colours from the page.
  watchEffect(() => (document.documentElement.dataset.theme = dark.value ? 'dark' : 'light'), { flush: 'sync' });
  watchEffect(() => localStorage.setItem('units', units.value));

  function toggleTheme(): void {
    dark.value = !dark.value;
    localStorage.setItem('theme', dark.value ? 'dark' : 'light');
  }

  function amount(value: number, unit = ''): string {
    return formatAmount(value, unit, units.value);
  }

  function sentence(text: string): string {
    return sentenceIn(units.value, text);
  }

  return { dark, units, toggleTheme, amount, sentence };
});
