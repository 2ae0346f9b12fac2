/** The bundler and the test runner both compile a schema into its validator on import. */
declare module '*.schema.json' {
  const validate: import('./core/schema.js').Validator;
  export default validate;
}

/** Built separately and inlined as text by the bundler. */
declare module 'embedded:*' {
  const text: string;
  export default text;
}

/** The package has no types of its own. It fills `key`. */
declare module 'bcrypt-pbkdf' {
  export function pbkdf(
    passphrase: Uint8Array,
    passphraseLength: number,
    salt: Uint8Array,
    saltLength: number,
    key: Uint8Array,
    keyLength: number,
    rounds: number,
  ): number;
}

/** TUF repository → its first root, and its targets, in base64. */
declare module '@sigstore/tuf/seeds.json' {
  const seeds: Record<string, { 'root.json': string; targets: Record<string, string> } | undefined>;
  export default seeds;
}

/** The bundler puts scripts/bundling/sigstore-transport.cjs in its place. */
declare module 'make-fetch-happen' {
  type Request = Pick<RequestInit, 'method' | 'headers' | 'body'> & { timeout: number };
  const transport: { through: (url: string, request: Request) => Promise<Response> };
  export default transport;
}
