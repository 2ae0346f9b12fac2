import { InputError } from '../core/errors.js';

/** Redirects requests about the repos and logins that manifests name. Only the operator sets one. */
export interface Mirror {
  from: string;
  to: string;
}

export function parseMirror(text: string): Mirror {
  const [, from, to] =
    /^(https:\/\/[^=\s]+)\s*=\s*((?:https?|file):\/\/\S+)$/.exec(text.trim()) ?? [];
  if (!from || !to || !URL.canParse(to)) {
    throw new InputError(
      'a mirror is not FROM=TO',
      'Write two URLs, as in https://github.com/=http://127.0.0.1:8080/.',
    );
  }
  return { from, to: from.endsWith('/') && !to.endsWith('/') ? `${to}/` : to };
}

/** The longest prefix wins. */
export function throughMirrors(url: string, mirrors: readonly Mirror[]): string {
  const [mirror] = mirrors
    .filter(({ from }) => url.startsWith(from))
    .sort((a, b) => b.from.length - a.from.length);
  return mirror ? mirror.to + url.slice(mirror.from.length) : url;
}

export const withoutCredentials = (text: string): string => text.replace(/\/\/[^/\s]*@/g, '//');

export const describeMirror = ({ from, to }: Mirror): string =>
  `A mirror was used: ${withoutCredentials(to)} answers for ${from}`;
