import type { LoadProgress } from '@concordat/agent';
import { counted, formatBytes } from './figures.ts';

const BAR_WIDTH = 24;
const REDRAW_MILLISECONDS = 80;

/** Shows on standard error how far the first load is, if that is a terminal. */
export class ProgressBar {
  private drawnAt = Number.NEGATIVE_INFINITY;
  private isOver = !process.stderr.isTTY || process.env.TERM === 'dumb';

  update({ phase, bytes, totalBytes, triples }: LoadProgress): void {
    if (phase === 'done') this.end();
    if (this.isOver || (phase === 'reading' && performance.now() - this.drawnAt < REDRAW_MILLISECONDS)) return;
    this.drawnAt = performance.now();
    const share = totalBytes > 0 ? Math.min(1, bytes / totalBytes) : 1;
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    const line = `${phase} [${bar}] ${Math.floor(share * 100)}% of ${formatBytes(totalBytes)}, ${counted(triples, 'triple')}`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  /** Clears the line for good. */
  end(): void {
    if (!this.isOver) process.stderr.write('\r\x1b[K');
    this.isOver = true;
  }
}
