import { cli } from './process.js';
import { scratch, type Files } from './scratch.js';

export async function verifyOffline(target: string | Files, ...args: string[]) {
  const cwd = typeof target === 'string' ? target : scratch(target);
  const result = await cli(['verify', '--offline', '--json', ...args], { cwd });
  return { ...result, report: result.stdout ? JSON.parse(result.stdout) : undefined };
}

export function articleIn(report, path?: string) {
  const found = path ? report.articles.find((entry) => entry.path === path) : report.articles[0];
  if (!found) throw new Error(`No article ${path ?? ''} in ${JSON.stringify(report)}`);
  return found;
}

export const checkIn = (report, name: string, path?: string) =>
  articleIn(report, path).checks.find((check) => check.name === name);

/** The names of the checks that came out so, anywhere in a report or in one article of it. */
export function namesWith(status: string, report): string[] {
  const checks = [report, ...(report.articles ?? [])].flatMap((part) => part.checks);
  return [...new Set(checks.filter((check) => check.status === status).map(({ name }) => name))];
}

/** A result as an author reads it. */
export const said = ({ status, message, hint }) => `${status}: ${message}. ${hint ?? ''}`;
