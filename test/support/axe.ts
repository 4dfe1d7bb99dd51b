import axe from 'axe-core';

/** What axe-core finds on the screen as it stands. */
export async function seriousViolations({ page }) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes: [node] }) => `${id} at ${node.html.slice(0, 160)}: ${node.failureSummary}`);
}
