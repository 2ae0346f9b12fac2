import { Parser } from 'htmlparser2';
import { LABEL_MARK, PLACED_MARK } from '../label-marks.js';

/** An element, and where it stands in the markup. */
export interface Box {
  name: string;
  attributes: Record<string, string | undefined>;
  parent?: Box;
  depth: number;
  /** How many elements come before it in its parent, apart from a label that we put there. */
  index: number;
  start: number;
  /** Past its start tag. */
  inside: number;
  end: number;
}

/** A run of text that a reader sees as one piece. */
export interface Block {
  text: string;
  box: Box;
  /** The heading that it is, or is in. */
  heading?: Box;
  /** The address of the first link that has some of its text. */
  link?: string;
  /** Some of its words are in no link. */
  hasPlainText: boolean;
  isCode: boolean;
}

/** A page as its reader gets it, and the places that an edit needs. */
export interface Outline {
  root: Box;
  blocks: Block[];
  title: string;
  /** The `meta`, `link` and `base` elements, and those that have our mark. */
  notable: Box[];
  /** Where more of the head can go. */
  headEnd: number;
  /** Where the body's content begins, whether or not its tag is written. */
  bodyStart: number;
}

const names = (list: string): Set<string> => new Set(list.split(' '));
const INLINE = names(
  'a abbr b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q rb ruby s samp small span strike strong time tt u var wbr',
);
/** They part two words, and leave the block whole. */
const SPACING = names('br img sup sub label input picture source math');
const UNSHOWN = names(
  'title script style noscript template iframe noembed noframes datalist video audio canvas svg button select textarea rt rp',
);
const OF_THE_HEAD = names('html head meta link base title script style noscript template');
const NOTABLE = names('meta link base');
const FOR_SCREEN_READERS = /(^|\s)(sr-only|visually-?hidden|screen-reader-text)(\s|$)/;

function isUnshown({ name, attributes }: Box): boolean {
  const { hidden, style, role, id = '', class: classes } = attributes;
  if (UNSHOWN.has(name) || LABEL_MARK in attributes) return true;
  // A tab is a click away, and React streams parts of a page as hidden ones that it then moves in.
  if (role === 'tabpanel' || id.startsWith('S:')) return false;
  return (
    hidden !== undefined ||
    (style !== undefined && /display\s*:\s*none|visibility\s*:\s*hidden/i.test(style)) ||
    (classes !== undefined && FOR_SCREEN_READERS.test(classes))
  );
}

/** Reads in one pass and builds no tree of the text, since a site has many pages. `image` stands in for each one. */
export function outlineOf(html: string, image = ' '): Outline {
  const root: Box = {
    name: '',
    attributes: {},
    depth: 0,
    index: 0,
    start: 0,
    inside: 0,
    end: html.length,
  };
  const [blocks, notable, counts] = [[] as Block[], [] as Box[], [0]];
  const holders: Box[] = [root];
  let [open, title, text] = [root, '', ''];
  let headEnd: number | undefined;
  let bodyStart: number | undefined;
  let link: string | undefined;
  let hasPlainText = false;
  let within: Partial<Record<'unshown' | 'heading' | 'code' | 'link', Box>> = {};

  function endBlock(): void {
    const [box = root, { heading, code }] = [holders.at(-1), within];
    if (/\S/.test(text))
      blocks.push({ text, box, heading, link, hasPlainText, isCode: code !== undefined });
    [text, link, hasPlainText] = ['', undefined, false];
  }
  const isBlock = ({ name }: Box): boolean => !INLINE.has(name) && !SPACING.has(name);

  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const [start, depth] = [parser.startIndex, open.depth + 1];
      const index = counts[open.depth] ?? 0;
      [counts[open.depth], counts[depth]] = [index + Number(!(PLACED_MARK in attributes)), 0];
      open = {
        name,
        attributes,
        parent: open,
        depth,
        index,
        start,
        inside: parser.endIndex + 1,
        end: html.length,
      };
      if (!within.unshown && !OF_THE_HEAD.has(name)) {
        headEnd ??= start;
        bodyStart ??= name === 'body' ? open.inside : start;
      }
      if (NOTABLE.has(name) || LABEL_MARK in attributes) notable.push(open);
      if (within.unshown) return;
      if (isUnshown(open)) {
        within.unshown = open;
        return;
      }
      if (isBlock(open)) {
        endBlock();
        holders.push(open);
      } else if (SPACING.has(name)) text += name === 'img' ? image : ' ';
      if (name === 'a') within.link = open;
      else if (name === 'pre') within.code ??= open;
      else if (/^h[1-6]$/.test(name)) within.heading ??= open;
    },
    ontext(piece) {
      if (within.unshown) {
        if (within.unshown.name === 'title') title += piece;
        return;
      }
      text += piece;
      if (within.link && /\S/.test(piece)) link ??= within.link.attributes.href;
      hasPlainText ||= !within.link && /[\p{L}\p{N}]/u.test(piece);
      if (bodyStart === undefined && /\S/.test(piece)) bodyStart = parser.startIndex;
    },
    onclosetag(name, isImplied) {
      const closed = open;
      closed.end = isImplied
        ? Math.max(closed.inside, parser.startIndex)
        : html.indexOf('>', parser.endIndex) + 1;
      open = closed.parent ?? root;
      if (name === 'head' && !isImplied) headEnd ??= parser.startIndex;
      if (holders.at(-1) === closed) {
        endBlock();
        holders.pop();
      } else if (!within.unshown && SPACING.has(name)) text += ' ';
      const { unshown, heading, code, link: anchor } = within;
      if (closed === unshown || closed === heading || closed === code || closed === anchor)
        within = Object.fromEntries(Object.entries(within).filter(([, box]) => box !== closed));
    },
  });
  parser.end(html);
  endBlock();
  bodyStart ??= html.length;
  return {
    root,
    blocks,
    title,
    notable,
    headEnd: Math.min(headEnd ?? bodyStart, bodyStart),
    bodyStart,
  };
}
