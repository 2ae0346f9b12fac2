/** RFC 3339 in UTC, to the second. */
export const timestampOf = (date: Date): string => date.toISOString().replace(/\.\d+Z$/, 'Z');

const DATE_TIME = /^(\d{4}-\d\d-\d\d)T(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

/** Milliseconds since 1970. `Date.parse` alone would take 30 February, and guess at a zone. */
export function parseTimestamp(value: unknown): number | undefined {
  const match = typeof value === 'string' ? DATE_TIME.exec(value) : null;
  if (!match?.[1]) return undefined;
  const time = Date.parse(match[0]);
  if (Number.isNaN(time)) return undefined;
  return new Date(match[1]).toISOString().startsWith(match[1]) ? time : undefined;
}
