import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Updater, type Fetcher } from 'tuf-js';
import { DownloadHTTPError } from 'tuf-js/dist/error.js';
import { Outage } from '../../core/errors.js';
import { makeScratch } from '../disk/scratch.js';
import type { Http } from '../http/client.js';
import { ROOT_TARGET } from './public-root.js';

/** The newest trust root that a TUF repository vouches for, starting from `tufRoot`. */
export async function refreshedRoot(
  url: string,
  tufRoot: Uint8Array,
  http: Http,
): Promise<Uint8Array> {
  const { path, remove } = makeScratch();
  // Through our own client, which knows the proxy and the time limit.
  const downloadBytes: Fetcher['downloadBytes'] = async (address, bytes) => {
    const { status, body } = await http(address, { limit: { bytes, subject: 'TUF metadata' } });
    if (status !== 200) throw new DownloadHTTPError(`it answered ${status}`, status);
    return Buffer.from(body);
  };
  const downloadFile: Fetcher['downloadFile'] = async (address, bytes, use) => {
    writeFileSync(join(path, 'download'), await downloadBytes(address, bytes));
    return use(join(path, 'download'));
  };
  try {
    writeFileSync(join(path, 'root.json'), tufRoot);
    const updater = new Updater({
      metadataDir: path,
      targetDir: path,
      metadataBaseUrl: url,
      targetBaseUrl: `${url}/targets`,
      fetcher: { downloadBytes, downloadFile },
    });
    const target = await updater.getTargetInfo(ROOT_TARGET);
    if (!target) throw new Outage(`it lists no ${ROOT_TARGET}`);
    return readFileSync(await updater.downloadTarget(target));
  } finally {
    remove();
  }
}
