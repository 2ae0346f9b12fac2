import { transfers } from '../adapters/browser/downloads.js';
import { digitsOf } from '../core/words.js';
import { fill, h } from './dom.js';
import { t } from './language.js';

/** A browser tells nothing of a script until it is all there, so this is longer than a download's patience. */
const STALLED_SECONDS = 20;

const STALLED = t(
  'This page is still waiting for a part of itself, and nothing is arriving. Check your connection, and reload it.',
  '本页仍在等待自身的一部分内容，但一直没有收到。请检查网络后刷新。',
);

/**
 * Shows in `place` which files `work` is waiting for. A script that hangs cannot be given up on, so
 * once nothing moves, this says so and calls `onStall`, and still takes a late answer.
 */
export async function showWait<T>(
  place: Element,
  work: Promise<T>,
  onStall?: () => void,
): Promise<T> {
  // It changes each second, so it is no live region.
  const line = place.appendChild(h('p', { class: 'quiet waiting' }));
  let idle = 0;
  const arrivals = new PerformanceObserver(() => (idle = 0));
  arrivals.observe({ type: 'resource' });
  const timer = setInterval(() => {
    const names = [...transfers].map(({ name, bytes }) =>
      bytes > 0 ? `${name} (${digitsOf(Math.ceil(bytes / 1000))} kB)` : name,
    );
    if (names.length > 0) {
      idle = 0;
      fill(line, t('Waiting for ', '正在等待 '), names.slice(0, 6).join(', '));
    } else if (++idle < STALLED_SECONDS) fill(line);
    else if (idle === STALLED_SECONDS) {
      fill(line, h('span', { role: 'alert' }, STALLED));
      onStall?.();
    }
  }, 1000);
  try {
    return await work;
  } finally {
    clearInterval(timer);
    arrivals.disconnect();
    line.remove();
  }
}
