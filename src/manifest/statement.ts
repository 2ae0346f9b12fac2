import validate from '../../schemas/statement.schema.json';
import { equalBytes } from '../core/bytes.js';
import { canonicalize, omit } from '../core/canonical.js';
import { inFileAsync, InputError } from '../core/errors.js';
import { readFile, requireFile, type Folder } from '../core/folder.js';
import { parseJson } from '../core/json.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { containedPath } from '../core/paths.js';
import type { CheckResult, Status } from '../core/results.js';
import { schemaProblems } from '../core/schema.js';
import { quote } from '../core/words.js';
import { manifestHash } from './forms.js';
import { MANIFEST_NAME, statementHashOf } from './layout.js';
import type { Manifest, VerifierBlock } from './types.js';

/** Where the checks ran, and how the article got there. */
export interface Occasion {
  repository: string;
  commit: string;
  receipt_commit?: string;
  /** The bot wrote the manifest too, from the post's front matter. */
  manifest_by?: 'bot';
  /** Who pushed this version, where no pull request brought it. */
  pushed_by?: string;
  /** The post says `reviewed: true`, but someone other than its author has since replaced its text. */
  review_outdated?: true;
  pull_request?: {
    number: number;
    author: string;
    head_commit?: string;
    approved_by?: string[];
    /** Those of `approved_by` who have write access. */
    reviewed_by?: string[];
  };
}

interface Resource {
  name: string;
  digest: { sha256: string };
}

/** Ties a `verifier` block to the manifest that it was given for, which the block cannot do itself. */
export interface Statement {
  _type: 'https://in-toto.io/Statement/v1';
  subject: [manifest: Resource, content: Resource];
  predicateType: 'urn:ai-audit:receipt:v1';
  predicate: Occasion & {
    verifier: Omit<VerifierBlock, 'timestamp_anchor'>;
    checks: Record<string, Status>;
  };
}

export function statementOf(
  manifest: Manifest,
  block: VerifierBlock,
  checks: readonly CheckResult[],
  occasion: Occasion,
): Statement {
  const { content_path, content_sha256 } = manifest.article;
  return {
    _type: 'https://in-toto.io/Statement/v1',
    subject: [
      { name: MANIFEST_NAME, digest: { sha256: manifestHash(manifest) } },
      { name: containedPath(content_path) ?? content_path, digest: { sha256: content_sha256 } },
    ],
    predicateType: 'urn:ai-audit:receipt:v1',
    predicate: {
      verifier: omit(block, 'timestamp_anchor'),
      checks: Object.fromEntries(checks.map(({ name, status }) => [name, status])),
      ...occasion,
    },
  };
}

/** Throws an `InputError` unless the file is a statement about the manifest hash in its name. */
export function readStatement(files: Folder, path: string): Promise<Statement> {
  return inFileAsync(`the statement ${quote(path)} is damaged`, async () => {
    requireFile(files.entries, path);
    const value = parseJson(await readFile(files, path, SIZE_LIMITS.evidence));
    const [problem] = schemaProblems(validate, value);
    if (problem) throw new InputError(problem.message);
    const statement = value as Statement;
    if (statement.subject[0].digest.sha256 !== statementHashOf(path))
      throw new InputError('it is about another manifest than its name says');
    return statement;
  });
}

export const holdsBlock = ({ predicate }: Statement, block: VerifierBlock): boolean =>
  equalBytes(canonicalize(predicate.verifier), canonicalize(omit(block, 'timestamp_anchor')));
