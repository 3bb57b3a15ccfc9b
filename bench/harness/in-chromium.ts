import type { Subject } from './suite.ts';

/** A contender whose figure is what an expression gives in an empty page of the dev server. */
export async function inChromium(expression: string): Promise<Subject> {
  const { launchChromium } = await import('../../test/support/chromium.ts');
  const { startDevServer } = await import('../../test/support/dev-server.ts');
  return {
    run() {},
    // The browser lives only while it measures, so that contenders do not share the processor.
    async figure() {
      const [browser, server] = await Promise.all([launchChromium(), startDevServer()]);
      try {
        const page = await browser.newPage();
        await page.goto(`${server.url}/blank`);
        return await page.evaluate<number>(expression);
      } finally {
        await browser.close();
        await server.close();
      }
    },
  };
}
