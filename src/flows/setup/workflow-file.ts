import { isMap, isNode, isScalar, isSeq, parseDocument, type Document, type Pair } from 'yaml';
import { isObject, listAt, stringAt, valueAt } from '../../core/json.js';
import type { Edit } from '../../pages/editable.js';

// A workflow that is there already. Changes go in as text, so its comments and layout stay.

export interface Job {
  name: string;
  definition: unknown;
  steps: unknown[];
  /** Where its commands run. */
  directory?: string;
  /** Its own, or else the workflow's. Absent where the repository's settings decide. */
  permissions: unknown;
}

export interface WorkflowFile {
  text: string;
  document: Document;
  value: unknown;
  /** By event, however they are written. */
  triggers: Record<string, unknown>;
  jobs: Job[];
}

export interface Change {
  /** For a person. Without `lines`, it is a whole sentence. */
  where: string;
  lines: string[];
  /** Absent where only a person can make it. */
  edit?: Edit;
}

type Path = (string | number)[];

/** `undefined` if it is not YAML. */
export function readWorkflow(text: string): WorkflowFile | undefined {
  const document = parseDocument(text, { logLevel: 'silent', uniqueKeys: false });
  if (document.errors.length > 0) return undefined;
  let value: unknown;
  try {
    value = document.toJS();
  } catch {
    return undefined;
  }
  const [on, jobs] = [valueAt(value, 'on'), valueAt(value, 'jobs')];
  return {
    text,
    document,
    value,
    triggers: isObject(on) ? on : Object.fromEntries(namesIn(on).map((name) => [name, null])),
    jobs: Object.entries(isObject(jobs) ? jobs : {}).map(([name, definition]) => ({
      name,
      definition,
      steps: listAt(definition, 'steps'),
      directory: [definition, value]
        .map((part) => stringAt(part, 'defaults', 'run', 'working-directory'))
        .find(Boolean),
      permissions: valueAt(definition, 'permissions') ?? valueAt(value, 'permissions'),
    })),
  };
}

/** One name, or a list of them. */
export const namesIn = (value: unknown): string[] =>
  [value].flat().filter((name) => typeof name === 'string');

export const actionOf = (step: unknown): string =>
  stringAt(step, 'uses')?.split('@')[0]?.toLowerCase() ?? '';

/** Without its comments, and with each command on one line. */
export const scriptOf = (step: unknown): string =>
  (stringAt(step, 'run') ?? stringAt(step, 'with', 'command') ?? '')
    .replace(/^\s*#.*/gm, '')
    .replace(/\\\n/g, ' ');

export const grants = ({ permissions }: Job, scope: string): boolean =>
  permissions === 'write-all' || valueAt(permissions, scope) === 'write';

/** In a public repository, 60 days without activity disable the whole of a file that has a schedule. */
export const sharesSchedule = ({ triggers }: WorkflowFile): boolean =>
  'schedule' in triggers &&
  ['push', 'pull_request', 'merge_group'].some((event) => event in triggers);

const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;

export const lineNumber = (text: string, offset: number): number =>
  text.slice(0, offset).split('\n').length;

const newlineOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

const rangeOf = (node: unknown): readonly number[] => (isNode(node) && node.range) || [];

/** The start of the line at `offset`, or of the comments that lead up to it. */
function withComments(text: string, offset: number): number {
  let at = lineStart(text, offset);
  while (at > 0 && /^\s*#/.test(text.slice(lineStart(text, at - 1), at)))
    at = lineStart(text, at - 1);
  return at;
}

/** Where the last line of a node ends. A collection's own range can reach into the comments of what follows. */
function endOf(text: string, node: unknown): number {
  if ((isMap(node) || isSeq(node)) && !node.flow) {
    const last = node.items.at(-1);
    return isMap(node) ? endOfPair(text, last as Pair) : endOf(text, last);
  }
  const [start = 0, end = 0] = rangeOf(node);
  const found = text.indexOf('\n', Math.max(start, end - 1));
  return found === -1 ? text.length : found + 1;
}

const endOfPair = (text: string, { key, value }: Pair): number =>
  endOf(text, isScalar(value) && value.source === '' ? key : (value ?? key));

function linesAt(text: string, at: number, indent: string, lines: string[]): string {
  const newline = newlineOf(text);
  const lead = at > 0 && text[at - 1] !== '\n' ? newline : '';
  return lead + lines.map((line) => indent + line + newline).join('');
}

function insertBefore(text: string, offset: number, indent: string, lines: string[]): Edit {
  const at = withComments(text, offset);
  const isSpaced = /\n[ \t\r]*\n$/.test(text.slice(0, at));
  return [at, at, linesAt(text, at, indent, lines) + (isSpaced ? newlineOf(text) : '')];
}

/** New steps, next to the step at `index`. */
export function addSteps(
  { text, document }: WorkflowFile,
  { name }: Job,
  [side, index]: ['before' | 'after', number],
  lines: string[],
): Change & { line: number } {
  const node = document.getIn(['jobs', name, 'steps', index], true);
  const [offset = 0] = rangeOf(node);
  const dash = text.lastIndexOf('-', offset);
  const indent = text.slice(lineStart(text, dash), dash);
  const isPlain = offset > 0 && /^ *$/.test(indent) && /^-\s+$/.test(text.slice(dash, offset));
  const line = lineNumber(text, isPlain ? dash : offset);
  const end = endOf(text, node);
  const edit: Edit =
    side === 'before'
      ? insertBefore(text, dash, indent, lines)
      : [end, end, linesAt(text, end, indent, lines)];
  return {
    where: `${side} the step at line ${line}, add`,
    line,
    lines,
    edit: isPlain ? edit : undefined,
  };
}

/** New first entries of the mapping at `path`. */
export function addEntries(
  { text, document }: WorkflowFile,
  path: Path,
  lines: string[],
): Edit | undefined {
  const node = document.getIn(path, true);
  const [start = 0] = rangeOf(node);
  const indent = text.slice(lineStart(text, start), start);
  return isMap(node) && !node.flow && /^ +$/.test(indent)
    ? insertBefore(text, start, indent, lines)
    : undefined;
}

/** More names, in the list at `path` or beside the one name there. */
export function addNames(
  { text, document }: WorkflowFile,
  path: Path,
  names: string[],
): Edit | undefined {
  const node = document.getIn(path, true);
  const [start = 0, end = 0] = rangeOf(isSeq(node) ? node.items.at(-1) : node);
  const added = names.map((name) => `, ${name}`).join('');
  if (isScalar(node)) return [start, end, `[${text.slice(start, end)}${added}]`];
  if (!isSeq(node) || end === 0) return undefined;
  if (node.flow) return [end, end, added];
  const [at, dash] = [endOf(text, node), text.slice(lineStart(text, start), start)];
  return /^ *- +$/.test(dash) ? [at, at, linesAt(text, at, dash, names)] : undefined;
}

/** The entry at `path` gives way to `lines`. `undefined` unless it stands on lines of its own. */
export function replaceEntry(
  { text, document }: WorkflowFile,
  path: string[],
  lines: string[] = [],
): Edit | undefined {
  const parent = document.getIn(path.slice(0, -1), true);
  const pair =
    isMap(parent) && !parent.flow
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))
      : undefined;
  if (!pair) return undefined;
  const [offset = 0] = rangeOf(pair.key);
  const start = lineStart(text, offset);
  return [start, endOfPair(text, pair), linesAt(text, start, text.slice(start, offset), lines)];
}
