import { isObject, listAt, stringAt, valueAt } from '../../core/json.js';
import { byModel, given, modelOf, pathFrom, timeOf, type LogEvent, type LogReader } from './log.js';

// Claude Code keeps one form of row on disk. The Agent SDK, and so claude-code-action, hands out
// another, in which some fields have other names, and the first row alone has the working folder.

const SKILL_OPENING = /^Base directory for this skill: (.+)\r?\n/;

/** Kind of block → the field that the model fills. */
const MODELS_FIELDS = new Map([
  ['text', 'text'],
  ['thinking', 'thinking'],
  ['tool_use', 'input'],
  ['server_tool_use', 'input'],
  ['mcp_tool_use', 'input'],
]);

const isSdkRow = (row: unknown): boolean =>
  stringAt(row, 'session_id') !== undefined && stringAt(row, 'sessionId') === undefined;

/** The SDK hands a prompt back only as a replay, which claude-code-action does not ask for. */
const isTyped = (row: unknown): boolean =>
  ['isMeta', 'isSynthetic', 'isCompactSummary'].every((mark) => valueAt(row, mark) !== true) &&
  (!isSdkRow(row) || valueAt(row, 'isReplay') === true);

function writeOf(row: unknown, block: unknown, cwd: string | undefined): LogEvent | undefined {
  const [id, name = ''] = [stringAt(block, 'id'), stringAt(block, 'name')];
  const input = valueAt(block, 'input');
  const file = stringAt(input, 'file_path');
  if (id === undefined || !file || !/^(Write|Edit|MultiEdit)$/.test(name)) return undefined;
  const edits = name === 'MultiEdit' ? listAt(input, 'edits') : [input];
  const fields = (field: string): string[] => edits.map((edit) => stringAt(edit, field) ?? '');
  const requestId = stringAt(row, 'requestId') ?? stringAt(row, 'request_id');
  const isSdk = isSdkRow(row) || /^sdk-(ts|py)/.test(stringAt(row, 'entrypoint') ?? '');
  return {
    kind: 'write',
    id,
    path: pathFrom(cwd, file),
    texts: fields(name === 'Write' ? 'content' : 'new_string'),
    before: name === 'Write' ? undefined : fields('old_string').join('\n'),
    replaced:
      name === 'Write'
        ? undefined
        : edits.map((edit) => ({
            text: stringAt(edit, 'old_string') ?? '',
            isEverywhere: valueAt(edit, 'replace_all') === true,
          })),
    time: timeOf(stringAt(row, 'timestamp')),
    model: modelOf(stringAt(row, 'message', 'model')),
    requestId: /^req_\w{1,80}$/.exec(requestId ?? '')?.[0],
    harness: isSdk ? 'claude-agent-sdk' : 'claude-code-cli',
  };
}

function eventsOfAssistant(row: unknown, cwd: string | undefined): LogEvent[] {
  // The program's own words, such as the output of a command.
  if (stringAt(row, 'message', 'model') === '<synthetic>') return [];
  return listAt(row, 'message', 'content').flatMap((block) => {
    const field = MODELS_FIELDS.get(stringAt(block, 'type') ?? '');
    if (field === undefined) return given(block);
    const own = writeOf(row, block, cwd) ?? byModel(valueAt(block, field));
    return [given(valueAt(block, 'citations')), own];
  });
}

/** `followed` are the calls whose subagent has its rows in this file. */
function eventsOfUser(row: unknown, isMain: boolean, followed: ReadonlySet<string>): LogEvent[] {
  const time = timeOf(stringAt(row, 'timestamp'));
  const blocks = listAt(row, 'message', 'content');
  const outcome = valueAt(row, 'toolUseResult') ?? valueAt(row, 'tool_use_result');
  const results = blocks.flatMap((block): LogEvent[] => {
    const id = stringAt(block, 'tool_use_id');
    if (id === undefined) return [];
    const isFailure = valueAt(block, 'is_error') === true;
    // A subagent's report is a model's, but may pass on whatever it read. That has to be in sight.
    const calls = valueAt(outcome, 'totalToolUseCount');
    const isSubagents = calls === 0 || (calls !== undefined && followed.has(id));
    return [
      { kind: 'result', id, isFailure, before: stringAt(outcome, 'originalFile'), time },
      ...(isSubagents ? [byModel(valueAt(block, 'content'))] : []),
    ];
  });
  if (results.length > 0) return results;
  if (isTyped(row)) return isMain ? [{ kind: 'prompt', time }] : [];
  const text = stringAt(row, 'message', 'content') ?? stringAt(blocks[0], 'text') ?? '';
  const [opening, folder = ''] = SKILL_OPENING.exec(text) ?? [];
  return opening
    ? [{ kind: 'recipe', folder: folder.trim(), text: text.slice(opening.length), time }]
    : [];
}

function start(): (row: unknown) => LogEvent[] {
  let cwd: string | undefined;
  const followed = new Set<string>();

  return (outer) => {
    cwd = stringAt(outer, 'cwd') ?? cwd;
    // Some versions keep a subagent's rows inside its parent's.
    const row = stringAt(outer, 'type') === 'progress' ? valueAt(outer, 'data', 'message') : outer;
    const call = stringAt(outer, row === outer ? 'parent_tool_use_id' : 'parentToolUseID');
    if (call && stringAt(row, 'type') === 'user') followed.add(call);
    const isMain = row === outer && valueAt(row, 'isSidechain') !== true && !call;
    switch (stringAt(row, 'type')) {
      case 'assistant':
        return eventsOfAssistant(row, cwd);
      case 'user':
        return eventsOfUser(row, isMain, followed);
      default:
        return [];
    }
  };
}

export const claudeCode: LogReader = {
  recognises: (row) =>
    stringAt(row, 'type') === 'system'
      ? stringAt(row, 'subtype') === 'init' && stringAt(row, 'session_id') !== undefined
      : /^(user|assistant)$/.test(stringAt(row, 'type') ?? '') && isObject(valueAt(row, 'message')),
  marks: [
    '"file_path"',
    '"originalFile"',
    '"structuredPatch"',
    '"is_error":true',
    '"is_error": true',
    '"mcp_servers"',
    'Base directory for this skill',
  ],
  echoes: ['summary', 'ai-title', 'last-prompt', 'file-history-snapshot', 'stream_event'],
  start,
};
