import { listAt, stringAt, valueAt } from '../../core/json.js';

/** Takes a piece of what the model wrote. Pieces of one `strand` follow one another, however a stream interleaves them. */
type Collect = (strand: unknown[], piece: unknown) => void;

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Without recursion, since a tool's input can nest to any depth. */
function stringsIn(root: unknown): string[] {
  const found: string[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const value = pending.pop();
    if (typeof value === 'string') found.push(value);
    else if (typeof value === 'object' && value !== null)
      for (const inner of Object.values(value).reverse()) pending.push(inner);
  }
  return found;
}

/** Where each kind of tool call has what the model wrote. The same item can hold what the tool gave back. */
const CALL_FIELDS = [
  ['input'],
  ['code'],
  ['operation', 'diff'],
  ['action', 'command'],
  ['action', 'commands'],
];

/** A content block of Anthropic's, or an output item or content part of OpenAI's. */
function readBlock(block: unknown, strand: unknown[], collect: Collect): void {
  const type = stringAt(block, 'type') ?? '';
  if (type === 'text' || type === 'output_text') collect(strand, valueAt(block, 'text'));
  if (/tool_use$|_call$/.test(type)) {
    const written = CALL_FIELDS.map((field) => valueAt(block, ...field));
    collect([...strand, 'input'], stringsIn(written).join('\n'));
  }
  if (type === 'function_call') collect([...strand, 'json'], valueAt(block, 'arguments'));
}

function readChoice(choice: unknown, collect: Collect): void {
  const strand = ['choice', valueAt(choice, 'index')];
  const message = valueAt(choice, 'message') ?? valueAt(choice, 'delta');
  collect(strand, valueAt(message, 'content') ?? valueAt(choice, 'text'));
  for (const part of listAt(message, 'content')) readBlock(part, strand, collect);
  for (const [position, call] of listAt(message, 'tool_calls').entries()) {
    const index = valueAt(call, 'index') ?? position;
    collect(
      [...strand, index],
      valueAt(call, 'function', 'arguments') ?? valueAt(call, 'custom', 'input'),
    );
  }
}

/** Only fields that hold the model's own output. A response also echoes instructions, and quotes what tools found. */
function readBody(body: unknown, collect: Collect): void {
  for (const [index, block] of listAt(body, 'content').entries())
    readBlock(block, ['block', index], collect);
  for (const choice of listAt(body, 'choices')) readChoice(choice, collect);
  for (const [index, item] of listAt(body, 'output').entries()) {
    const parts = stringAt(item, 'role') === 'assistant' ? listAt(item, 'content') : [item];
    for (const part of parts) readBlock(part, ['item', index], collect);
  }
  collect(['completion'], valueAt(body, 'completion'));
}

function readEvent(event: unknown, collect: Collect): void {
  const type = stringAt(event, 'type') ?? '';
  const delta = valueAt(event, 'delta');
  const strand = ['event', valueAt(event, 'index') ?? valueAt(event, 'output_index')];
  if (type === 'content_block_start') readBlock(valueAt(event, 'content_block'), strand, collect);
  else if (type === 'content_block_delta') {
    collect(strand, valueAt(delta, 'text'));
    collect([...strand, 'json'], valueAt(delta, 'partial_json'));
  } else if (/^response\.(output_text|custom_tool_call_input)\.delta$/.test(type))
    collect(strand, delta);
  else if (type === 'response.function_call_arguments.delta') collect([...strand, 'json'], delta);
  else readBody(valueAt(event, 'response') ?? event, collect);
}

/** Server-sent events: a blank line ends one, and its data lines are joined. */
function eventsIn(stream: string): unknown[] {
  const events: unknown[] = [];
  let data: string[] = [];
  for (const line of [...stream.split(/\r\n|\r|\n/), '']) {
    if (line.startsWith('data:')) data.push(line.slice('data:'.length));
    if (line !== '' || data.length === 0) continue;
    events.push(parsed(data.join('\n')));
    data = [];
  }
  return events;
}

/**
 * What the model wrote in a response body, as the Anthropic and OpenAI APIs send one: JSON or an
 * event stream. A body that is neither is itself the text.
 */
export function responseText(body: string): string {
  const [, isStream, isStructured] =
    /^\s*(?:((?:data|event|id|retry)?:)|(\{|HTTP\/))/.exec(body) ?? [];
  const json = isStream ? undefined : parsed(body);
  if (!isStream && !isStructured && typeof json !== 'object') return body;

  const strands = new Map<string, string>();
  const collect: Collect = (strand, piece) => {
    if (typeof piece !== 'string' || piece === '') return;
    const name = JSON.stringify(strand.filter((step) => typeof step !== 'object'));
    strands.set(name, (strands.get(name) ?? '') + piece);
  };
  if (isStream) for (const event of eventsIn(body)) readEvent(event, collect);
  else readBody(json, collect);
  // Arguments and structured output are JSON within JSON.
  return [...strands.values()]
    .flatMap((text) => stringsIn(/^\s*[[{]/.test(text) ? (parsed(text) ?? text) : text))
    .join('\n');
}
