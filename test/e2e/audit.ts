import axe from 'axe-core';
import { expect } from 'vitest';
import type { Planner } from './planner';

/** Checks what is on screen in both themes. */
export async function audit({ page }: Planner, view: string) {
  // A colour that is still fading would be judged half-way.
  await page.emulateMedia({ reducedMotion: 'reduce' });
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const theme of ['light', 'dark']) {
    const found = await page.evaluate(async (theme) => {
      document.documentElement.dataset.theme = theme;
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ['violations'] });
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
    }, theme);
    expect.soft(found, `${view}, ${theme}`).toEqual([]);
  }
}
