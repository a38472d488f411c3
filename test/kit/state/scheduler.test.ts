import { Scheduler } from '#kit/worker/scheduler.ts';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const workers: {
    postMessage: ReturnType<typeof vi.fn>;
    terminate: ReturnType<typeof vi.fn>;
    onmessage?: (event: object) => void;
    onerror?: () => void;
  }[] = [];
  const onAnswer = vi.fn();
  const spawn = () => workers[workers.push({ postMessage: vi.fn(), terminate: vi.fn() }) - 1] as unknown as Worker;
  const onPause = vi.fn();
  const scheduler = new Scheduler({ onAnswer, onPause, onProgress: vi.fn() }, spawn);
  const wish = (key: string, slow = false) => ({
    job: { slug: '', view: key[0], values: {}, key },
    slow,
    onScreen: true,
  });
  const posted = (index: number) => workers[index].postMessage.mock.calls.map(([job]) => job.key);
  const answer = (index: number) => workers[index].onmessage!({ data: { data: 0, warnings: [] } });
  return { workers, onAnswer, onPause, scheduler, wish, posted, answer };
}

test('edits made during a solve collapse into the latest', () => {
  const { scheduler, wish, posted, answer } = setUp();
  for (const key of ['a1', 'a2', 'a3']) scheduler.wish([wish(key)]);
  answer(0);
  expect(posted(0)).toEqual(['a1', 'a3']);
});

test('during a drag each view takes its turn', () => {
  const { scheduler, wish, posted, answer } = setUp();
  scheduler.wish([wish('a1'), wish('b1')]);
  scheduler.wish([wish('a2'), wish('b2')]);
  answer(0);
  expect(posted(0)).toEqual(['a1', 'b2']);
});

test('a calculator goes first at each fresh edit, but cannot starve a figure during a drag', () => {
  const { scheduler, wish, posted, answer } = setUp();
  const edit = (step: number) => scheduler.wish([wish(`f${step}`), { ...wish(`c${step}`), leads: true }]);
  edit(1);
  edit(2);
  [0, 0, 0].forEach(answer);
  edit(3);
  expect(posted(0)).toEqual(['c1', 'f2', 'c2', 'c3']);
});

test('of two calculators, the one that last took less time goes first', () => {
  const { scheduler, wish, posted, answer } = setUp();
  const edit = (step: number) => scheduler.wish(['f', 'c'].map((view) => ({ ...wish(view + step), leads: true })));
  edit(1);
  for (const ms of [40, 1]) {
    vi.advanceTimersByTime(ms);
    answer(0);
  }
  edit(2);
  answer(0);
  expect(posted(0)).toEqual(['f1', 'c1', 'c2', 'f2']);
});

test('slow work has its own worker, and is abandoned once it is stale', () => {
  const { scheduler, wish, posted, workers } = setUp();
  scheduler.wish([wish('a1'), wish('s1', true)]);
  scheduler.wish([wish('a1'), wish('s2', true)]);
  vi.advanceTimersByTime(200);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([0, 1, 0]);
  expect([0, 1, 2].map(posted)).toEqual([['a1'], ['s1'], ['s2']]);
});

test('after an edit, slow work waits until the quick result has come and the reader has paused', () => {
  const { scheduler, wish, posted, answer, workers, onPause } = setUp();
  scheduler.noteEdit();
  scheduler.wish([wish('a1'), wish('s1', true)]);
  vi.advanceTimersByTime(600);
  answer(0);
  vi.advanceTimersByTime(100);
  expect(workers).toHaveLength(1);
  expect(onPause).not.toHaveBeenCalled();
  vi.advanceTimersByTime(100);
  expect(onPause).toHaveBeenCalledOnce();
  expect(posted(1)).toEqual(['s1']);
});

test('a worker that dies is replaced once, and then the reader is told', () => {
  const { scheduler, wish, posted, workers, onAnswer } = setUp();
  scheduler.wish([wish('a1')]);
  workers[0].onerror!();
  expect(posted(1)).toEqual(['a1']);
  vi.advanceTimersByTime(31_000);
  expect(onAnswer.mock.calls[0][1].failure.message).toMatch(/stopped unexpectedly/);
  expect(workers).toHaveLength(2);
});
