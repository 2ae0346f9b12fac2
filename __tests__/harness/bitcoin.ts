import { createHash } from 'node:crypto';
import { listen, type Reply, type Request } from './server.js';

// Written from the formats' descriptions, sharing no code with the reader under test.
const sha256 = (...parts: Uint8Array[]) =>
  createHash('sha256').update(Buffer.concat(parts)).digest();
const hex = (text: string) => Buffer.from(text, 'hex');
const varint = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)];
const sized = (bytes: Uint8Array) => Buffer.concat([Buffer.from(varint(bytes.length)), bytes]);
const appendAndHash = (bytes: Uint8Array) => Buffer.concat([hex('f0'), sized(bytes), hex('08')]);

/** Blockstream's limit for one address. A test starts a new hour by emptying `requests`. */
const REQUESTS_AN_HOUR = 700;
const HOUR = 3_600_000;
export const BLOCK_TIME = new Date(Date.now() + HOUR).toISOString().replace(/:.*/, ':00:00Z');
const EASIEST_TARGET = 0x207fffff;

export const blockHash = (header: Uint8Array) => sha256(sha256(header)).reverse().toString('hex');

/** A detached proof by which `hash` is itself the Merkle root of the block at `height`. */
export const proofInBlock = (hash: string, height: number) =>
  Buffer.concat([
    Buffer.from('\0OpenTimestamps\0\0Proof\0'),
    hex(`bf89e2e884e892940108${hash}000588960d73d71901`),
    sized(Buffer.from(varint(height))),
  ]);

export function mineHeader(merkleRoot: Buffer) {
  const header = Buffer.alloc(80);
  merkleRoot.copy(header, 36);
  header.writeUInt32LE(Date.parse(BLOCK_TIME) / 1000, 68);
  header.writeUInt32LE(EASIEST_TARGET, 72);
  for (let nonce = 1; blockHash(header) >= '7'; nonce++) header.writeUInt32LE(nonce, 76);
  return header;
}

type Intercept = ((request: Request) => Reply | void | Promise<Reply | void>) | undefined;

/** OpenTimestamps calendars, and an Esplora server over the blocks that they get into. */
export async function startBitcoin(calendarCount = 2) {
  const headers = new Map<number, Uint8Array>();
  const commitments = new Map<string, Buffer | undefined>();

  const explorer = { intercept: undefined as Intercept };
  const esplora = await listen(async (request) => {
    const [, route, key] = request.path.split('/');
    const byHeight = headers.get(Number(key));
    if (esplora.requests.length > REQUESTS_AN_HOUR) return { status: 429 };
    const byHash =
      route === 'block' && [...headers.values()].find((header) => blockHash(header) === key);
    const body =
      route === 'block-height'
        ? byHeight && blockHash(byHeight)
        : byHash && Buffer.from(byHash).toString('hex');
    const reply = (await explorer.intercept?.(request)) ?? { status: body ? 200 : 404, body };
    return { ...reply, headers: { 'access-control-allow-origin': '*' } };
  });

  async function startCalendar() {
    const calendar = { intercept: undefined as Intercept };
    const server = await listen(async (request) => {
      const intercepted = await calendar.intercept?.(request);
      if (intercepted) return intercepted;
      if (request.method === 'GET') {
        const body = commitments.get(request.path.replace('/timestamp/', ''));
        return body && { body };
      }
      if (request.path !== '/digest' || request.body.length > 64) return { status: 400 };
      const nonce = sha256(Buffer.from(server.url)).subarray(0, 16);
      commitments.set(sha256(request.body, nonce).toString('hex'), undefined);
      const pending = [hex('0083dfe30d2ef90c8e'), sized(sized(Buffer.from(server.url)))];
      return { body: Buffer.concat([appendAndHash(nonce), ...pending]) };
    });
    return Object.assign(calendar, server);
  }

  return {
    headers,
    esplora: Object.assign(explorer, esplora),
    calendars: await Promise.all(Array.from({ length: calendarCount }, startCalendar)),
    /** Puts each waiting commitment into a block of its own, from height 900,000. */
    mine() {
      for (const [commitment, completion] of commitments) {
        if (completion) continue;
        const [height, sibling] = [900_000 + headers.size, Buffer.alloc(32, 7)];
        headers.set(height, mineHeader(sha256(hex(commitment), sibling)));
        const attestation = [hex('000588960d73d71901'), sized(Buffer.from(varint(height)))];
        commitments.set(commitment, Buffer.concat([appendAndHash(sibling), ...attestation]));
      }
    },
  };
}
