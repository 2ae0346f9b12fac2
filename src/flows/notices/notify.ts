import { messageOf } from '../../core/errors.js';
import { extendReport, isGreen, type Report } from '../../core/results.js';
import { IssuesOff, type Forge } from '../ports.js';
import { failedStep } from '../publication/run-results.js';
import { shardName, type Shard } from '../publication/shard.js';

/** Each shard keeps its own comment and its own issue, so none can close another's. */
const markerOf = (kind: string, shard: Shard | undefined): string =>
  `<!-- ai-audit:${kind}${shard ? ` shard ${shardName(shard)}` : ''} -->`;

export interface Notification {
  forge: () => Promise<Forge>;
  /** The report as Markdown, within GitHub's limit for a body. */
  text: string;
  shard?: Shard;
}

/** Keeps one comment up to date. Failing to is only a note: forks get a read-only token. */
export async function commentOnPullRequest(
  report: Report,
  { forge: connect, text, shard }: Notification,
  pullRequest: number,
  when: 'always' | 'on-failure',
): Promise<Report> {
  const marker = markerOf('check', shard);
  const body = `${marker}\n${text}`;
  const isWanted = when === 'always' || !report.green;
  try {
    const forge = await connect();
    const comment = await forge.findComment(pullRequest, marker);
    if (comment && comment.body !== body) await forge.editComment(comment.number, body);
    if (!comment && isWanted) await forge.addComment(pullRequest, body);
    return report;
  } catch (error) {
    return isWanted
      ? extendReport(report, { notes: [`No comment was posted: ${messageOf(error)}.`] })
      : report;
  }
}

/** Opens or updates the issue on drift, and closes it on recovery. An outage does neither. */
export async function trackDrift(
  report: Report,
  { forge: connect, text, shard }: Notification,
): Promise<Report> {
  const drifting = report.articles.some(({ verdict }) => verdict === 'FAIL');
  const recovered =
    report.articles.every(({ verdict }) => isGreen(verdict)) &&
    (report.green || report.articles.length > 0);
  if (!drifting && !recovered) return report;

  const marker = markerOf('drift', shard);
  const noting = (note: string): Report => extendReport(report, { notes: [note] });
  try {
    const forge = await connect();
    const issue = await forge.findOpenIssue(marker);
    if (recovered) {
      if (!issue) return report;
      await forge.editIssue(
        issue.number,
        `${issue.body}\n\n**Recovered:** every article verifies again.`,
        'closed',
      );
      return noting(`Closed issue ${issue.number}: every article verifies again.`);
    }
    const body = `${marker}\nThe scheduled check found published articles that no longer verify. It keeps this issue up to date, and closes it when they do.\n\n${text}`;
    if (!issue) {
      const title = `Published articles no longer verify${shard ? ` (shard ${shardName(shard)})` : ''}`;
      return noting(`Opened issue ${await forge.openIssue(title, body)} on the drift.`);
    }
    if (issue.body !== body) await forge.editIssue(issue.number, body, 'open');
    return noting(`Issue ${issue.number} tracks the drift.`);
  } catch (error) {
    if (recovered && error instanceof IssuesOff) return report;
    const result = failedStep('drift_tracked', error);
    return extendReport(report, { checks: [recovered ? { ...result, status: 'warn' } : result] });
  }
}
