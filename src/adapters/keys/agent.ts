import { connect } from 'node:net';
import { concat, startsWith } from '../../core/bytes.js';
import { SSH_KEY_PREFIX, verify } from '../../core/ed25519.js';
import { Outage } from '../../core/errors.js';
import { codeOf } from '../disk/errors.js';
import { WireReader, wireString } from './ssh-wire.js';

const MESSAGES = { list: 11, keys: 12, sign: 13, signature: 14 } as const;
/** An agent may wait for a fingerprint or a click. */
const PATIENCE_SECONDS = 120;
/** OpenSSH's agent hangs up on a longer request. */
const MAX_MESSAGE = 256 * 1024;
const WINDOWS_PIPE = String.raw`\\.\pipe\openssh-ssh-agent`;

const garbled = (): Outage =>
  new Outage(
    "the SSH agent's answer cannot be used",
    'Check that SSH_AUTH_SOCK names an agent: `ssh-add -l` should list its keys.',
  );

function exchange(path: string, request: Uint8Array): Promise<Buffer> {
  return new Promise<Buffer>((resolve, reject) => {
    let received = Buffer.alloc(0);
    const socket = connect({ path, timeout: PATIENCE_SECONDS * 1000 });
    const fail = (cause: string): void => {
      socket.destroy();
      reject(
        new Outage(
          `the SSH agent at ${path} ${cause}`,
          'Start and unlock it, and set SSH_AUTH_SOCK so that `ssh-add -l` lists your key.',
        ),
      );
    };
    socket
      .on('data', (chunk: Buffer) => {
        received = Buffer.concat([received, chunk]);
        if (received.length < 4 || received.length < 4 + received.readUInt32BE()) return;
        resolve(received.subarray(4));
        socket.destroy();
      })
      .on('error', (error) => {
        fail(`cannot be reached (${codeOf(error) ?? 'refused'})`);
      })
      .on('timeout', () => {
        fail(`gave no answer in ${PATIENCE_SECONDS} s`);
      })
      .on('close', () => {
        fail('hung up');
      })
      .write(wireString(request));
  });
}

export interface AgentKey {
  type: string;
  comment: string;
  /** Only for an Ed25519 key. */
  publicKey?: Uint8Array;
}

export class SshAgent {
  private constructor(private readonly path: string) {}

  static find(): SshAgent | undefined {
    const path = process.env.SSH_AUTH_SOCK || (process.platform === 'win32' && WINDOWS_PIPE);
    return path ? new SshAgent(path) : undefined;
  }

  async keys(): Promise<AgentKey[]> {
    const answer = new WireReader(await exchange(this.path, Uint8Array.of(MESSAGES.list)), garbled);
    if (answer.take(1)[0] !== MESSAGES.keys) throw garbled();
    const keys: AgentKey[] = [];
    for (let left = answer.number(); left > 0; left--) {
      const blob = answer.string();
      keys.push({
        type: new WireReader(blob, garbled).string().toString(),
        comment: answer.string().toString(),
        publicKey: startsWith(blob, SSH_KEY_PREFIX)
          ? blob.subarray(SSH_KEY_PREFIX.length)
          : undefined,
      });
    }
    return keys;
  }

  async sign(message: Uint8Array, publicKey: Uint8Array): Promise<Uint8Array> {
    const noFlags = new Uint8Array(4);
    const key = wireString(concat([SSH_KEY_PREFIX, publicKey]));
    const request = concat([Uint8Array.of(MESSAGES.sign), key, wireString(message), noFlags]);
    if (request.length > MAX_MESSAGE) {
      throw new Outage(
        `the manifest is longer than the ${MAX_MESSAGE / 1024} KiB that an SSH agent will sign`,
        'Sign with a key file, such as one from `ai-audit keygen`.',
      );
    }
    const answer = new WireReader(await exchange(this.path, request), garbled);
    if (answer.take(1)[0] !== MESSAGES.signature) {
      throw new Outage(
        'the SSH agent refused to sign',
        'Unlock it, run this again, and approve the request if it asks. A key that is restricted to certain hosts cannot sign an article.',
      );
    }
    const wrapped = new WireReader(answer.string(), garbled);
    const [, signature] = [wrapped.string(), wrapped.string()];
    if (!(await verify(signature, message, publicKey))) throw garbled();
    return signature;
  }
}
