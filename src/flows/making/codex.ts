import { isObject, listAt, stringAt, valueAt } from '../../core/json.js';
import { looseJson } from '../../manifest/claims.js';
import {
  byModel,
  given,
  modelOf,
  pathFrom,
  timeOf,
  type LogEvent,
  type LogReader,
  type Written,
} from './log.js';

const SKILL =
  /^<skill>\s*<name>.*<\/name>\s*<path>(.*)[/\\][^/\\]*<\/path>\r?\n([^]*)<\/skill>\s*$/;

type Change = Pick<Written, 'texts' | 'before' | 'replaced'> & { file: string };

function changeOfDiff(file: string, diff: string): Change {
  const hunks = diff.replace(/^--- .*\n\+\+\+ .*\n/, '');
  const blocks = hunks.match(/(?:^[-+].*\r?\n?)+/gm) ?? [];
  const linesOf = (sign: string): string[] =>
    blocks.map((block) =>
      block
        .split(/(?<=\n)/)
        .flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []))
        .join(''),
    );
  const removed = linesOf('-');
  const replaced = removed.map((text) => ({ text }));
  return { file, texts: linesOf('+'), before: removed.join(''), replaced };
}

const changesIn = (changes: unknown): Change[] =>
  Object.entries(isObject(changes) ? changes : {}).flatMap(([path, tagged]) => {
    const change = valueAt(tagged, 'add') ?? valueAt(tagged, 'update') ?? tagged;
    const [content, diff] = [stringAt(change, 'content'), stringAt(change, 'unified_diff')];
    const file = stringAt(change, 'move_path') ?? path;
    if (stringAt(change, 'type') === 'delete') return [];
    if (diff !== undefined) return changeOfDiff(file, diff);
    return content === undefined ? [] : { file, texts: [content] };
  });

/** Earlier versions keep only the model's own call. */
const changesOfPatch = (patch: string): Change[] =>
  patch.split(/^\*\*\* (?=(?:Add|Update|Delete) File: |End Patch)/m).flatMap((part) => {
    const [head, path = '', moved] =
      /^(?:Add|Update) File: (.+)\n(?:\*\*\* Move to: (.+)\n)?/.exec(part) ?? [];
    return head ? changeOfDiff(moved ?? path, part.slice(head.length)) : [];
  });

const REFUSAL = /^(apply_patch verification failed|patch rejected|Exit code: [1-9]|error)/i;

/** It is a string, JSON in a string, or a list of parts. */
function outputOf(payload: unknown): string {
  const output =
    stringAt(payload, 'output') ??
    listAt(payload, 'output')
      .flatMap((part) => stringAt(part, 'text') ?? [])
      .join('\n');
  return (output.startsWith('{') && stringAt(looseJson(output), 'output')) || output;
}

/** Kind of row, and of its payload or item → the fields that the model fills. */
const MODELS_FIELDS = new Map([
  ['response_item reasoning', ['summary', 'content']],
  ['response_item function_call', ['arguments']],
  ['response_item custom_tool_call', ['input']],
  ['response_item local_shell_call', ['action']],
  ['event_msg agent_message', ['message']],
  ['event_msg agent_reasoning', ['text']],
  ['event_msg agent_reasoning_raw_content', ['text']],
  ['event_msg AgentMessage', ['content']],
  ['event_msg Reasoning', ['summary_text', 'raw_content']],
  ['event_msg Plan', ['text']],
]);

const saidIn = (row: unknown, holder: unknown): LogEvent[] =>
  (MODELS_FIELDS.get(`${stringAt(row, 'type') ?? ''} ${stringAt(holder, 'type') ?? ''}`) ?? []).map(
    (field) => byModel(valueAt(holder, field)),
  );

function eventsOfMessage(message: unknown, time: string | undefined): LogEvent[] {
  const [role, parts] = [stringAt(message, 'role'), listAt(message, 'content')];
  if (role === 'assistant')
    return parts.map((part) =>
      stringAt(part, 'type') === 'output_text' ? byModel(stringAt(part, 'text')) : given(part),
    );
  if (role !== 'user') return [];
  return parts.map((part) => {
    const [isSkill, folder = '', text = ''] = SKILL.exec(stringAt(part, 'text') ?? '') ?? [];
    return isSkill ? { kind: 'recipe', folder, text, time } : { kind: 'prompt', time };
  });
}

function start(): (row: unknown) => LogEvent[] {
  let [model, cwd]: (string | undefined)[] = [];

  return (row) => {
    const [payload, time] = [valueAt(row, 'payload'), timeOf(stringAt(row, 'timestamp'))];
    const callId = stringAt(payload, 'call_id') ?? time ?? '';
    const writes = (changes: Change[], id = callId): LogEvent[] =>
      changes.map(({ file, ...change }) => ({
        kind: 'write',
        id,
        path: pathFrom(cwd, file),
        time,
        model,
        harness: 'codex-cli',
        ...change,
      }));
    const settled = (changes: unknown, isFailure: boolean, id = callId): LogEvent[] => [
      ...writes(changesIn(changes), id),
      { kind: 'result', id, isFailure },
    ];

    switch (stringAt(payload, 'type') ?? stringAt(row, 'type')) {
      case 'session_meta':
      case 'turn_context':
        cwd = stringAt(payload, 'cwd') ?? cwd;
        model = modelOf(stringAt(payload, 'model')) ?? model;
        return [];
      case 'patch_apply_end':
        return settled(valueAt(payload, 'changes'), valueAt(payload, 'success') === false);
      case 'item_completed': {
        const item = valueAt(payload, 'item');
        if (stringAt(item, 'type') !== 'FileChange') return saidIn(row, item);
        const isFailure = (stringAt(item, 'status') ?? 'completed') !== 'completed';
        return settled(valueAt(item, 'changes'), isFailure, stringAt(item, 'id'));
      }
      case 'custom_tool_call':
        return stringAt(payload, 'name') === 'apply_patch'
          ? writes(changesOfPatch(stringAt(payload, 'input') ?? ''))
          : saidIn(row, payload);
      case 'custom_tool_call_output': {
        const output = outputOf(payload);
        // Any other answer, such as to a call that was broken off, leaves the outcome unknown.
        const isFailure = REFUSAL.test(output);
        return isFailure || /^Success\b/m.test(output) ? settled(undefined, isFailure) : [];
      }
      case 'message':
        return eventsOfMessage(payload, time);
      default:
        return saidIn(row, payload);
    }
  };
}

export const codex: LogReader = {
  recognises: (row) =>
    /^(session_meta|turn_context|response_item|event_msg)$/.test(stringAt(row, 'type') ?? '') &&
    isObject(valueAt(row, 'payload')),
  marks: ['"session_meta"', '"turn_context"', '"changes"', '"apply_patch"', '<skill>'],
  echoes: [],
  start,
};
