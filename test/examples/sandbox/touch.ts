import type { Locator, Page } from 'playwright-core';

/** Puts a finger on each element, at a share of its width from the left. The result lifts them all. */
export async function holdFingers(
  page: Page,
  ...places: [element: Locator, across: number][]
): Promise<() => Promise<unknown>> {
  const session = await page.context().newCDPSession(page);
  const touchPoints = await Promise.all(
    places.map(async ([element, across], id) => {
      const { x, y, width, height } = (await element.boundingBox())!;
      return { id, x: x + across * width, y: y + height / 2 };
    }),
  );
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  return () => session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}
