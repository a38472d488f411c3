import { later } from '#kit/client/backlog.ts';
import { expect, onTestFinished, test, vi } from 'vitest';

test('waiting tasks run in later frames, a few at a time, unless withdrawn', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  let clock = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => clock);
  const done: number[] = [];
  const withdrawals = [0, 1, 2, 3, 4].map((index) => later(() => ((clock += 4), done.push(index))));
  withdrawals[1]();
  expect(done).toEqual([]);
  vi.advanceTimersByTime(25);
  expect(done).toEqual([0, 2]);
  vi.runAllTimers();
  expect(done).toEqual([0, 2, 3, 4]);
});
