import { isAbleError } from 'able-ecs';
import { expect } from 'vitest';

/** `attempt` must work at the limit. With one more it must throw an error of ours that names the limit. */
export async function expectLimit(limit: number, attempt: (amount: number) => unknown): Promise<void> {
  await attempt(limit);
  let error;
  try {
    await attempt(limit + 1);
  } catch (thrown) {
    error = thrown;
  }
  expect(error, `the refusal of ${limit + 1}`).toSatisfy(isAbleError);
  expect(error.message.replace(/(?<=\d),(?=\d{3})/g, '')).toMatch(new RegExp(`\\b(${limit}|${limit - 1})\\b`));
}
