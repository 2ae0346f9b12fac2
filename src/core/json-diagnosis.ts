import { parse, type MemberNode, type ValueNode } from '@humanwhocodes/momoa';
import { InputError, type FieldPath, type TextPosition } from './errors.js';
import { errorAt, positionAt } from './text.js';
import { quote } from './words.js';

export const syntaxTreeOf = (text: string): ValueNode => parse(text).body;

export const keyOf = ({ name }: MemberNode): string =>
  name.type === 'String' ? name.value : name.name;

/** Finds fields in valid JSON. An absent field is located at its nearest ancestor. */
export function fieldLocator(text: string): (path: FieldPath) => TextPosition {
  const root = syntaxTreeOf(text);
  return (path) => {
    let node = root;
    let offset = root.loc.start.offset;
    for (const step of path) {
      const child =
        node.type === 'Object'
          ? node.members.find((member) => keyOf(member) === step)
          : node.type === 'Array'
            ? node.elements[Number(step)]
            : undefined;
      if (!child) break;
      offset = child.loc.start.offset;
      node = child.value;
    }
    return positionAt(text, offset);
  };
}

type Slip = readonly [pattern: RegExp, cause: string, hint: string];

/** Each pattern is tried outside strings. */
const SLIPS: readonly Slip[] = [
  [/,(?=\s*[}\]])/y, 'a trailing comma', 'Remove the comma: JSON allows none before } or ].'],
  [/\/[/*]|#/y, 'a comment', 'Remove it: JSON has no comments.'],
  [/[“”„‘’]/y, 'curly quotes', 'Replace them with straight quotes ("), in a plain-text editor.'],
  [/'/y, 'single quotes', 'Use double quotes (").'],
  [/```/y, 'a Markdown code fence', 'Remove the ``` lines around the JSON.'],
  [/<{7}|={7}|>{7}/y, 'a merge conflict marker', 'Resolve the conflict.'],
  [/[，：]/y, 'full-width punctuation', 'Use the ASCII comma and colon.'],
  [
    /[^\S \t\r\n]|[\u200b-\u200f]/y,
    'an invisible or non-breaking space',
    'Delete it, or type an ordinary space.',
  ],
];

const CURLY_CLOSE: Slip = [
  /[“”](?=\s*[,:]|\s*$)/,
  'curly quotes',
  'End the string with a straight quote (").',
];
const BACKSLASH: Slip = [
  /(?<!\\)(?:\\\\)*\\(?!["\\/bfnrt]|u[0-9a-fA-F]{4})/,
  'a lone backslash',
  'Write paths with forward slashes, and a real backslash as \\\\.',
];

function findSlip(text: string): [offset: number, slip: Slip] | undefined {
  const string = /"(?:[^"\\\r\n]|\\.)*("?)/y;
  for (let offset = 0; offset < text.length; offset++) {
    string.lastIndex = offset;
    const literal = string.exec(text);
    if (literal) {
      const closedWell = literal[1] && !/^\w/.test(text.charAt(string.lastIndex));
      for (const slip of closedWell ? [BACKSLASH] : [CURLY_CLOSE, BACKSLASH]) {
        const found = slip[0].exec(literal[0]);
        if (found) return [offset + found.index, slip];
      }
      if (!closedWell) return undefined;
      offset = string.lastIndex - 1;
      continue;
    }
    for (const slip of SLIPS) {
      slip[0].lastIndex = offset;
      if (slip[0].test(text)) return [offset, slip];
    }
  }
  return undefined;
}

export function explainSyntax(text: string): InputError {
  const slip = findSlip(text);
  if (slip) return errorAt(text, slip[0], `not valid JSON: ${slip[1][1]}`, slip[1][2]);
  const hint = 'Look there for a missing comma, quote or bracket, or a line break inside a string.';
  try {
    syntaxTreeOf(text);
  } catch (error) {
    if (error instanceof Error && 'offset' in error && typeof error.offset === 'number') {
      const cause = error.message.replace(/\.? \(\d+:\d+\)$/, '');
      return errorAt(text, error.offset, `not valid JSON: ${cause}`, hint);
    }
  }
  const control = firstControlInString(text);
  return errorAt(text, control, 'not valid JSON: a line break or tab inside a string', hint);
}

/** The one fault that the native parser refuses and the locating one lets by. */
function firstControlInString(text: string): number {
  for (const literal of text.matchAll(/"(?:[^"\\]|\\.)*"/g)) {
    const index = literal[0].search(/[^ -\uffff]/);
    if (index !== -1) return literal.index + index;
  }
  return 0;
}

export function explainAmbiguity(text: string): InputError {
  const at = (node: Pick<ValueNode, 'loc'>, cause: string, hint: string): InputError =>
    errorAt(text, node.loc.start.offset, cause, hint);

  const search = (node: ValueNode | MemberNode['name']): InputError | undefined => {
    if (node.type === 'String' && !node.value.isWellFormed()) {
      const hint = 'Write the whole character, or remove the \\uD800–\\uDFFF escape.';
      return at(node, 'a string holds a lone surrogate, which is half of a character', hint);
    }
    if (node.type === 'Number' && !Number.isFinite(node.value)) {
      return at(node, 'a number is too large for JSON readers to agree on', 'Use a smaller one.');
    }
    const seen = new Set<string>();
    const children =
      node.type === 'Object' ? node.members : node.type === 'Array' ? node.elements : [];
    for (const child of children) {
      if (child.type === 'Member') {
        if (seen.has(keyOf(child))) {
          const hint = 'Keep one. Readers disagree on which of two equal keys counts.';
          return at(child, `duplicate key ${quote(keyOf(child))}`, hint);
        }
        seen.add(keyOf(child));
      }
      const found =
        (child.type === 'Member' ? search(child.name) : undefined) ?? search(child.value);
      if (found) return found;
    }
    return undefined;
  };
  return search(syntaxTreeOf(text)) ?? new InputError('the JSON can be read in more than one way');
}
