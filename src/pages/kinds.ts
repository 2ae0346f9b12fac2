// What a file's name says that it is.

export const isHtml = (path: string): boolean => /\.(html?|xhtml)$/i.test(path);

export const isMarkdown = (path: string): boolean =>
  /\.(mdx?|markdown|mdown|mkdn?|mkdown|mdoc|[qr]md)$/i.test(path);

/** Whether a site generator may make a page of it. */
export const isPost = (path: string): boolean =>
  isHtml(path) ||
  isMarkdown(path) ||
  /\.(adoc|asciidoc|ad|rst|org|pandoc|pdc|textile|njk|liquid)$/i.test(path);

/** The page that stands for its folder. */
export const isIndex = (path: string): boolean => /^index\.\w+$/i.test(path) && isPost(path);

/** Some hosts answer every address with a page, in place of a 404. */
export const looksLikeHtml = (bytes: Uint8Array): boolean =>
  /^\s*<(!doctype|html|head|body|meta|title)\b/i.test(
    new TextDecoder().decode(bytes.subarray(0, 256)),
  );
