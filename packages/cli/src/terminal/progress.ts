import { truncate } from './layout.ts';
import type { Output } from './output.ts';
import { plainText } from './plainText.ts';
import { formatCount } from './wording.ts';

export interface Progress {
  update: (label: string, count?: { done: number; total: number }) => void;
  /** Removes the live line. Call it before printing anything else. */
  clear: () => void;
}

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MS = 80;
const ERASE_LINE = '\r\u001b[2K';

/** A live line on a terminal; in a log, one line for each step. */
export function createProgress(output: Output): Progress {
  return output.isTerminal ? liveProgress(output) : loggedProgress(output);
}

function loggedProgress(output: Output): Progress {
  const printed = new Set<string>();
  return {
    update(label) {
      if (!printed.has(label)) output.print(`${plainText(label)}…`);
      printed.add(label);
    },
    clear: () => printed.clear(),
  };
}

function liveProgress(output: Output): Progress {
  let step = '';
  let text = '';
  let drawnAt = 0;
  let timer: NodeJS.Timeout | undefined;

  function draw(): void {
    drawnAt = performance.now();
    const frame = FRAMES.charAt(Math.floor(drawnAt / FRAME_MS) % FRAMES.length);
    output.write(`${ERASE_LINE}${output.colors.cyan(frame)} ${truncate(plainText(text), output.width - 3)}`);
  }

  return {
    update(label, count) {
      const numbers = count?.total ? [count.done, count.total] : count?.done ? [count.done] : [];
      text = `${label} ${numbers.map(formatCount).join('/')}`.trimEnd();
      // A scan keeps the thread busy, so the timer alone would not get to draw.
      if (label !== step || performance.now() - drawnAt >= FRAME_MS) draw();
      step = label;
      timer ??= setInterval(draw, FRAME_MS).unref();
    },
    clear() {
      if (timer) output.write(ERASE_LINE);
      clearInterval(timer);
      timer = undefined;
      step = '';
    },
  };
}

/** Runs a task that shows progress, and removes the live line however it ends. */
export async function whileShowing<Result>(
  output: Output,
  run: (progress: Progress) => Promise<Result>,
): Promise<Result> {
  const progress = createProgress(output);
  try {
    return await run(progress);
  } finally {
    progress.clear();
  }
}
