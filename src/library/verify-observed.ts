import { InputError } from '../core/errors.js';
import { extendReport, type Report } from '../core/results.js';
import { quote } from '../core/words.js';
import { parseShard } from '../flows/publication/shard.js';
import { withNetwork } from './connect.js';
import type { VerifyOptions } from './options.js';
import { verifyOnDisk, type DiskArticle } from './verify-disk.js';

export interface Observer {
  onArticle?: (total: number, article?: DiskArticle) => void;
}

export async function verifyObserved(
  paths: readonly string[],
  options: VerifyOptions,
  observer: Observer,
): Promise<Report> {
  const { prAuthor, base } = options;
  if (prAuthor !== undefined && !/^[\w-]+(\[bot\])?$/.test(prAuthor)) {
    throw new InputError(
      `the pull request author ${quote(prAuthor)} is not a GitHub login`,
      'Write the login alone, without @.',
    );
  }
  const [first = '.', ...others] = paths;
  if (base !== undefined && others.length > 0) {
    throw new InputError(
      '--base judges the whole change of one repository',
      'Give one path, or none.',
    );
  }
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  const { contentDir } = options;

  return withNetwork(options, async (network) => {
    const run = { ...observer, config: options.config, prAuthor, contentDir, shard, network };
    const report =
      base === undefined
        ? await verifyOnDisk([first, ...others], run)
        : await (await import('./verify-change.js')).verifyChange(first, base, run);
    return extendReport(report, { notes: network?.notes() });
  });
}
