// Agents' logs, in the shapes that Claude Code and Codex write. What must stay private has the word PRIVATE in it.

export const jsonl = (rows: object[]) => rows.map((row) => `${JSON.stringify(row)}\n`).join('');

/** Sentences that no other subject shares. */
export const proseOn = (subject: string, sentences = 10) =>
  Array.from(
    { length: sentences },
    (_, n) =>
      `The ${subject} survey finds ${subject} fact number ${n} of ${subject} worth a closer ${subject} look.`,
  ).join('\n');

function clock(day: number) {
  let minutes = 0;
  return () => new Date(Date.UTC(2026, 11, day, 10, minutes++)).toISOString();
}

export function claudeLog(cwd: string, { model = 'claude-x-20260101', day = 1 } = {}) {
  const [rows, now] = [[] as object[], clock(day)];
  const add = (type: string, content, more = {}) =>
    rows.push({
      type,
      cwd,
      version: '2.1.29',
      gitBranch: 'PRIVATE-branch',
      timestamp: now(),
      message: { role: type, content, ...(type === 'assistant' && { model }) },
      ...more,
    });
  const log = {
    rows,
    call(name: string, input: object, result = {}, outcome = {}) {
      const id = `toolu_${day}_${rows.length}`;
      add('assistant', [{ type: 'tool_use', id, name, input }], {
        requestId: `req_${rows.length}`,
      });
      add(
        'user',
        [{ type: 'tool_result', tool_use_id: id, content: 'PRIVATE output', ...result }],
        {
          toolUseResult: outcome,
        },
      );
      return log;
    },
    /** Any other row, dated in its turn. */
    row(row: object) {
      rows.push({ timestamp: now(), ...row });
      return log;
    },
    prompt(text = 'A PRIVATE prompt') {
      add('user', text);
      add('assistant', [{ type: 'thinking', thinking: 'PRIVATE thoughts' }]);
      return log;
    },
    skill(folder: string, text: string) {
      log.call('Skill', { skill: 'a', args: 'PRIVATE' });
      const shown = `Base directory for this skill: ${folder}\n\n${text.replace(/^---[^]*?---\n/, '')}`;
      add('user', [{ type: 'text', text: `${shown}\n\nARGUMENTS: PRIVATE` }], { isMeta: true });
      return log;
    },
    write: (path: string, content: string, originalFile: string | null = null) =>
      log.call('Write', { file_path: `${cwd}/${path}`, content }, {}, { originalFile }),
    edit: (path: string, old_string: string, new_string: string) =>
      log.call('Edit', { file_path: `${cwd}/${path}`, old_string, new_string }),
    toString: () => jsonl([{ type: 'file-history-snapshot', snapshot: 'PRIVATE' }, ...rows]),
  };
  return log;
}

/** The same conversation as claude-code-action saves it: the Agent SDK's messages, which lack the prompt. Older versions date none. */
export function actionLog({ rows }: { rows }, { isDated = true } = {}) {
  const session_id = 'PRIVATE-session';
  const messages = rows
    .filter(({ message }) => typeof message.content !== 'string')
    .map(({ type, message, timestamp, requestId, toolUseResult, isMeta, parent_tool_use_id }) => ({
      type,
      message,
      parent_tool_use_id: parent_tool_use_id ?? null,
      session_id,
      timestamp: isDated ? timestamp : undefined,
      request_id: requestId,
      tool_use_result: toolUseResult,
      isSynthetic: isMeta,
    }));
  const first = { type: 'system', subtype: 'init', cwd: rows[0].cwd, session_id, mcp_servers: [] };
  const last = { type: 'result', subtype: 'success', result: 'PRIVATE {"]', session_id };
  return JSON.stringify([first, ...messages, last], null, 2);
}

export type CodexForm = 'patch_apply_end' | 'item_completed' | 'custom_tool_call';

export function codexLog(cwd: string, form: CodexForm = 'item_completed') {
  const [rows, now] = [[] as object[], clock(1)];
  const add = (type: string, payload: object) => rows.push({ timestamp: now(), type, payload });
  const say = (text: string) =>
    add('response_item', {
      type: 'message',
      role: 'user',
      content: [{ type: 'input_text', text }],
    });
  const signed = (sign: string, text: string) => `${text.replace(/^/gm, sign)}\n`;
  function patch(path: string, change: object, written: string, success: boolean) {
    const [id, changes] = [`call_${rows.length}`, { [`${cwd}/${path}`]: change }];
    if (form === 'patch_apply_end')
      add('event_msg', { type: form, call_id: id, stdout: 'PRIVATE', success, changes });
    else if (form === 'item_completed') {
      const status = success ? 'completed' : 'declined';
      add('event_msg', { type: form, item: { type: 'FileChange', id, status, changes } });
    } else {
      const input = `*** Begin Patch\n${written}*** End Patch`;
      add('response_item', { type: form, name: 'apply_patch', call_id: id, input });
      const output = success ? 'Success. PRIVATE' : 'patch rejected by user';
      add('response_item', { type: `${form}_output`, call_id: id, output });
    }
    return log;
  }
  add('session_meta', { cwd, cli_version: '0.150.0', instructions: 'PRIVATE' });
  add('turn_context', { cwd, model: 'gpt-x' });
  const log = {
    row: (type: string, payload: object) => (add(type, payload), log),
    prompt: () => (say('A PRIVATE prompt'), log),
    output(output: string) {
      add('response_item', { type: 'function_call_output', output: JSON.stringify({ output }) });
      return log;
    },
    skill(folder: string, text: string) {
      say(`<skill>\n<name>a</name>\n<path>${folder}/SKILL.md</path>\n${text}\n</skill>`);
      return log;
    },
    write: (path: string, content: string, success = true) =>
      patch(
        path,
        { type: 'add', content },
        `*** Add File: ${path}\n${signed('+', content)}`,
        success,
      ),
    edit(path: string, before: string, after: string) {
      const unified_diff = `@@ -1 +1 @@\n PRIVATE context\n${signed('-', before)}${signed('+', after)}`;
      const change = { type: 'update', unified_diff, move_path: null };
      return patch(path, change, `*** Update File: ${path}\n${unified_diff}`, true);
    },
    toString: () => jsonl(rows),
  };
  return log;
}

/** A Zstandard frame whose blocks are stored as they are. */
export function zstandard(text: string) {
  const bytes = Buffer.from(text);
  const blocks: Buffer[] = [Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x00, 0x58])];
  for (let at = 0; at < bytes.length; at += 1000) {
    const [block, head] = [bytes.subarray(at, at + 1000), Buffer.alloc(3)];
    head.writeUIntLE(block.length * 8 + Number(at + 1000 >= bytes.length), 0, 3);
    blocks.push(head, block);
  }
  return Buffer.concat(blocks);
}
