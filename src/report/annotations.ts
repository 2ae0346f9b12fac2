import type { Report, Status } from '../core/results.js';
import { clip } from '../core/words.js';
import { findingsWith, printable, withHint } from './text.js';

export interface Annotation {
  level: 'error' | 'warning';
  title: string;
  message: string;
  file?: string;
  line?: number;
}

/** GitHub shows this many of each level for a step, and drops the rest without a word. */
const PER_LEVEL = 10;

function annotationsAt(
  level: Annotation['level'],
  report: Report,
  ...statuses: Status[]
): Annotation[] {
  const shown: Annotation[] = [];
  let total = 0;
  for (const finding of findingsWith(report, ...statuses)) {
    if (++total > PER_LEVEL) continue;
    const { check, location } = finding;
    const message = printable(clip(withHint(finding), 2000));
    shown.push({
      level,
      title: check.name,
      message,
      file: location && printable(location.file),
      line: location && (location.line ?? 1),
    });
  }
  if (total <= PER_LEVEL) return shown;
  const message = `${total - PER_LEVEL + 1} more are in the job summary and the JSON report.`;
  return [...shown.slice(0, -1), { level, title: 'ai-audit', message }];
}

export const annotationsOf = (report: Report): Annotation[] => [
  ...annotationsAt('error', report, 'fail', 'error'),
  ...annotationsAt('warning', report, 'warn'),
];
