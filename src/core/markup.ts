/** Braces too, since a page may yet pass through a template engine, and what YAML readers refuse in JSON. */
export const escapeHtml = (text: string): string =>
  text.replace(
    /[&<>"'{}\u007f-\u009f\u2028\u2029\ufffe\uffff]/g,
    (char) => `&#${char.charCodeAt(0)};`,
  );

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** JSON that can neither end its script element nor open a template tag, in ASCII alone. */
export const jsonForScript = (value: unknown): string =>
  JSON.stringify(value).replace(/[<>&\u007f-\uffff]|\{(?=[{%#])/g, escapeUnit);
