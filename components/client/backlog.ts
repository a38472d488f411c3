/** Laying out a redrawn equation takes many times longer than typesetting it, so each frame gets only a few. */
const [BATCH_MS, FRAME_MS] = [6, 20];

const waiting = new Set<() => void>();
let timer: ReturnType<typeof setTimeout> | undefined;

function work(): void {
  const deadline = performance.now() + BATCH_MS;
  timer = waiting.size > 0 ? setTimeout(work, BATCH_MS + FRAME_MS) : undefined;
  for (const task of waiting) {
    waiting.delete(task);
    task();
    if (performance.now() > deadline) return;
  }
}

/** Runs a task in a later frame, without holding up the page. Returns the function that withdraws it. */
export function later(task: () => void): () => void {
  waiting.add(task);
  timer ??= setTimeout(work, FRAME_MS);
  return () => void waiting.delete(task);
}
