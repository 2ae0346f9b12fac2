import type { Report } from '../core/results.js';
import type { VerifyOptions } from './options.js';
import { verifyObserved } from './verify-observed.js';

/**
 * Verifies a repository, a content folder, an article folder or a manifest. A bad article is a
 * result. Only a wrong call rejects, with an `InputError`.
 */
export function verify(
  paths: string | readonly string[] = '.',
  options: VerifyOptions = {},
): Promise<Report> {
  return verifyObserved(typeof paths === 'string' ? [paths] : paths, options, {});
}
