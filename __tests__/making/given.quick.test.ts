import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { claudeLog, codexLog, jsonl, proseOn } from '../harness/logs.js';
import { readingOf } from './reading.js';

const [OWN, HAND] = [proseOn('bridge'), proseOn('garden')];
const BOTH = `${OWN}\n${HAND}`;
const PICTURE = 'iVBORw0K+/'.repeat(70_000);

/** In whole percent, of an article that the last of these files writes in full. */
const shareOf = async (files: unknown[], article = BOTH) => (await readingOf(files, article)).share;

const user = (content, more = {}) => ({ type: 'user', message: { content }, ...more });
const assistant = (block, model = 'm') => ({
  type: 'assistant',
  message: { model, content: [block] },
});
const attachment = (fields) => ({ type: 'attachment', attachment: fields });
const result = (content, toolUseResult = {}) =>
  user([{ type: 'tool_result', tool_use_id: 'call', content }], { toolUseResult });
const parts = (...texts) => texts.map((text) => ({ type: 'input_text', text }));
const wrapped = (text: string) => text.replaceAll('\n', ' ').replace(/(\S+ ){7}/g, '$&\n');

const TO_CLAUDE: [string, (text: string) => object][] = [
  ['a queued command', (prompt) => attachment({ type: 'queued_command', prompt })],
  ['a queued command in parts', (text) => attachment({ prompt: parts(...text.split('\n')) })],
  ['an edited file', (text) => attachment({ snippet: wrapped(text).replace(/^/gm, '7\t') })],
  ['the queue', (content) => ({ type: 'queue-operation', operation: 'enqueue', content })],
  ['an unknown row', (text) => ({ type: 'later', deep: [{ in: { it: [text] } }] })],
  ['an unknown field', (text) => user('Go on', { later: text })],
  ['a key', (text) => result('Answered', { answers: { [text]: 'yes' } })],
  ['an expanded command', (text) => user(text, { isMeta: true })],
  ['a skill', (text) => user(`Base directory for this skill: /s\n${text}`, { isMeta: true })],
  ['a document', (data) => user([{ type: 'document', source: { type: 'text', data } }])],
  ['a prompt beside a picture', (text) => user([{ source: { data: PICTURE } }, ...parts(text)])],
  ['a prompt beside a result', (text) => user([{ tool_use_id: 'call' }, ...parts(text)])],
  ["a subagent's prompt", (text) => user(text, { isSidechain: true })],
  ['a summary of an earlier file', (text) => user(text, { isCompactSummary: true })],
  ['JSON in an output', (text) => result(JSON.stringify({ body: JSON.stringify(wrapped(text)) }))],
  ['the lines of a search', (text) => result(wrapped(text).replace(/^/gm, 'my/notes.md:12:'))],
  ['markup', (text) => result(wrapped(text).replace(/^.+/gm, '<span class="a">$&</span>'))],
  [
    'the report of a subagent that is out of sight',
    (text) => result(text, { totalToolUseCount: 2 }),
  ],
  ["a server's tool", (content) => assistant({ type: 'web_fetch_tool_result', content })],
  ['a citation', (text) => assistant({ type: 'text', text, citations: [{ cited_text: text }] })],
  ["the program's own message", (text) => assistant({ type: 'text', text }, '<synthetic>')],
];

const message = (role, content): [string, object] => [
  'response_item',
  { type: 'message', role, content },
];
const TO_CODEX: [string, (text: string) => [string, object]][] = [
  [
    'an output in parts',
    (text) => ['response_item', { type: 'function_call_output', output: parts('Done', text) }],
  ],
  [
    "a custom tool's output in parts",
    (text) => ['response_item', { type: 'custom_tool_call_output', output: parts(text) }],
  ],
  [
    'a prompt after a picture',
    (text) => message('user', [{ image_url: `data:image/png;base64,${PICTURE}` }, ...parts(text)]),
  ],
  ["a developer's message", (text) => message('developer', parts(text))],
  [
    "an unknown part of the model's message",
    (text) => message('assistant', [{ type: 'later', text }]),
  ],
  ['instructions', (text) => ['turn_context', { user_instructions: text }]],
  [
    'an unknown item',
    (text) => ['event_msg', { type: 'item_completed', item: { type: 'Later', text } }],
  ],
  ['an unknown row', (text) => ['later', { type: 'reasoning', summary: text }]],
];

describe.each([
  ...TO_CLAUDE.map(([name, rowOf]) => [
    'Claude Code',
    name,
    claudeLog,
    (log, text) => log.row(rowOf(text)),
  ]),
  ...TO_CODEX.map(([name, rowOf]) => [
    'Codex',
    name,
    codexLog,
    (log, text) => log.row(...rowOf(text)),
  ]),
])('in %s, text in %s', (_agent, _name, logIn, add) => {
  test('is given where it comes first, and an echo where it does not', async () => {
    const given = add(logIn('/w'), HAND).write('a.md', BOTH);
    const echoed = add(logIn('/w').write('b.md', BOTH), HAND).write('a.md', BOTH);
    expect([await shareOf([given]), await shareOf([echoed])]).toEqual([50, 100]);
  });
});

test.each([
  ['a reply', assistant({ type: 'text', text: HAND })],
  ['its thinking', assistant({ type: 'thinking', thinking: HAND })],
  [
    'a command',
    assistant({ type: 'tool_use', name: 'Bash', input: { command: `echo '${HAND}'` } }),
  ],
  ["a subagent's report", result(HAND, { totalToolUseCount: 0 })],
])(
  "what Claude Code's model first has in %s stays its own when it is read back",
  async (_name, row) =>
    expect(await shareOf([claudeLog('/w').row(row).row(result(HAND)).write('a.md', BOTH)])).toBe(
      100,
    ),
);

test.each([
  message('assistant', [{ type: 'output_text', text: HAND }]),
  ['response_item', { type: 'reasoning', summary: [{ text: HAND }] }],
  ['response_item', { type: 'function_call', arguments: JSON.stringify({ cmd: wrapped(HAND) }) }],
  ['response_item', { type: 'custom_tool_call', name: 'exec', input: HAND }],
  ['event_msg', { type: 'agent_message', message: HAND }],
  ['event_msg', { type: 'item_completed', item: { type: 'AgentMessage', content: parts(HAND) } }],
])("so does what Codex's has, in row %#", async (type, payload) =>
  expect(await shareOf([codexLog('/w').row(type, payload).output(HAND).write('a.md', BOTH)])).toBe(
    100,
  ),
);

test('the report of a subagent whose rows are in sight is its own, but for what it read', async () => {
  const reading = (text) => ({
    type: 'progress',
    parentToolUseID: 'call',
    data: { message: result(text) },
  });
  const logOf = (text) =>
    claudeLog('/w')
      .prompt()
      .row(reading(text))
      .row(result(BOTH, { totalToolUseCount: 1 }))
      .write('a.md', BOTH);
  expect([await shareOf([logOf('Nothing')]), await shareOf([logOf(HAND)])]).toEqual([100, 50]);
});

test.each(['summary', 'file-history-snapshot', 'stream_event'])(
  'a %s that stands before the text takes nothing from the model, and gives it nothing',
  async (type) => {
    const echo = jsonl([{ type, summary: BOTH }]);
    expect(await shareOf([echo + claudeLog('/w').prompt(HAND).write('a.md', BOTH)])).toBe(50);
  },
);

test.each([
  ['past the limit', JSON.stringify(user([{ data: 'A'.repeat(9 * 2 ** 20) }, ...parts(HAND)]))],
  ['cut short', JSON.stringify(user(HAND)).slice(0, -3)],
  ['no JSON', HAND],
  ['nested without end', `{"a":${'['.repeat(50_000)}${JSON.stringify(HAND)}${']'.repeat(50_000)}}`],
])('a row that is %s is given', async (_name, row) =>
  expect(await shareOf([`${row}\n${claudeLog('/w').write('a.md', BOTH)}`])).toBe(50),
);

test('Chinese is seen through JSON escapes', async () => {
  const chinese = '跨链桥的风险主要在于托管，而不在于合约本身。我们比较了三种设计的得失。';
  const escaped = chinese.replace(/./g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
  const log = claudeLog('/w')
    .row(result(`{"body": "${escaped}"}`))
    .write('a.md', chinese);
  expect(await shareOf([log], chinese)).toBe(0);
});

test("a clock that is set back does not put the model's text before the person's", async () => {
  const prompt = claudeLog('/w', { day: 2 }).prompt(HAND);
  expect(await shareOf([`${prompt}${claudeLog('/w').write('a.md', BOTH)}`])).toBe(50);
});

test("a row without a time belongs to its file's start", async () => {
  const later =
    jsonl([{ type: 'later', text: HAND }]) + claudeLog('/w', { day: 2 }).write('a.md', BOTH);
  const on = (day) => claudeLog('/w', { day }).write('b.md', HAND);
  expect([await shareOf([on(1), later]), await shareOf([on(3), later])]).toEqual([100, 50]);
});

test('text in any place of any row that the model did not write is given', async () => {
  const key = fc.constantFrom(
    'type',
    'message',
    'content',
    'payload',
    'text',
    'input',
    'data',
    'x',
  );
  const path = fc.array(fc.option(key), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom('user', 'attachment', 'system', 'progress', 'event_msg', 'response_item'),
      path,
      fc.boolean(),
      async (type, steps, isCodex) => {
        const held = steps.reduce((inner, step) => (step ? { [step]: inner } : [inner]), HAND);
        const row = jsonl([{ type, message: held, payload: held }]);
        const log = (isCodex ? codexLog : claudeLog)('/w');
        const [before, all] = [String(log.prompt()), String(log.write('a.md', BOTH))];
        expect(await shareOf([before + row + all.slice(before.length)])).toBe(50);
      },
    ),
    { numRuns: 60 },
  );
});
