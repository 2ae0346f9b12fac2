import { InputError } from '../../core/errors.js';
import { listAt, parseJson, valueAt } from '../../core/json.js';

interface Term {
  start: string;
  end?: string;
}

export interface TrustedLog {
  logId: { keyId: string };
  publicKey: { validFor: Term };
}

export interface TrustedAuthority {
  certChain: { certificates: { rawBytes: string }[] };
  validFor: Term;
}

/** The part of Sigstore's trusted_root.json that we read. The rest passes through to the verifiers. */
export interface TrustedRoot {
  tlogs: TrustedLog[];
  ctlogs: TrustedLog[];
  certificateAuthorities: TrustedAuthority[];
  timestampAuthorities?: unknown[];
}

export function parseTrustedRoot(bytes: Uint8Array): TrustedRoot {
  const root = parseJson(bytes);
  const has = (list: string, ...fields: string[][]): boolean =>
    listAt(root, list).length > 0 &&
    listAt(root, list).every((item) =>
      fields.every((keys) => valueAt(item, ...keys) !== undefined),
    );
  const log = [
    ['logId', 'keyId'],
    ['publicKey', 'rawBytes'],
    ['publicKey', 'validFor', 'start'],
  ];
  if (
    has('tlogs', ...log) &&
    has('ctlogs', ...log) &&
    has('certificateAuthorities', ['certChain', 'certificates'], ['validFor', 'start'])
  )
    return root as TrustedRoot;
  throw new InputError(
    'not a Sigstore trust root, with tlogs, ctlogs and certificateAuthorities',
    "Give one trusted_root.json. For Sigstore's public one, leave the option out.",
  );
}
