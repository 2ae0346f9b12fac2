import { t } from './language.js';

export type Content = Node | string | false | undefined | Content[];

const flatten = (content: Content): (Node | string)[] =>
  Array.isArray(content) ? content.flatMap(flatten) : content ? [content] : [];

/** The only way that this page makes elements. Strings become text nodes, never markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | undefined> = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) element.setAttribute(name, value);
  return fill(element, content);
}

export function fill<T extends Element>(element: T, ...content: Content[]): T {
  element.replaceChildren();
  for (const node of flatten(content)) element.append(node);
  return element;
}

/** A link if `url` is http or https, and plain text otherwise. */
export function link(url: string, ...content: Content[]): Content {
  return /^https?:\/\//i.test(url)
    ? h('a', { href: url, rel: 'noopener noreferrer nofollow' }, content)
    : content;
}

export const section = (title: string, ...content: Content[]): HTMLElement =>
  h('section', {}, h('h2', {}, title), content);

export function time(timestamp: string): HTMLElement {
  const date = new Date(timestamp);
  const shown = Number.isNaN(date.getTime())
    ? timestamp
    : `${date.toISOString().slice(0, 16).replace('T', ' ')} UTC`;
  return h('time', { datetime: timestamp }, shown);
}

/** The program's own messages, which are in English and for those who mend things. */
export const technical = (...messages: string[]): HTMLElement =>
  h(
    'details',
    { class: 'technical' },
    h('summary', {}, t('Technical detail', '技术细节')),
    messages.map((message) => h('p', { lang: 'en' }, message)),
  );

/** Why there is no verdict, with the program's own messages in plain sight. */
export const notice = (why: string, ...messages: string[]): HTMLElement =>
  h(
    'div',
    { class: 'notice', role: 'alert' },
    h('p', {}, why),
    messages.map((message) => h('p', { class: 'quiet', lang: 'en' }, message)),
  );

/** A whole section that opens on request. */
export const fold = (title: string, ...content: Content[]): HTMLElement =>
  h('details', { class: 'fold' }, h('summary', {}, title), content);

/** A file of the site, wherever that is hosted. */
export const siteUrl = (path: string): URL =>
  new URL(
    `../${path}`,
    document.querySelector<HTMLScriptElement>('script[src$="assets/app.js"]')?.src,
  );
