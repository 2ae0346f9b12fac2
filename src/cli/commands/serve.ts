import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { serve } from '@hono/node-server';
import { codeOf } from '../../adapters/disk/errors.js';
import { makeScratch } from '../../adapters/disk/scratch.js';
import { InputError } from '../../core/errors.js';
import { quote } from '../../core/words.js';
import { tally } from '../../report/text.js';
import { LOOPBACK, previewApp } from '../preview.js';
import { specRoutes } from '../routes.js';
import { buildSite, type SiteFlags } from '../../library/site/build-site.js';
import { say, withProgress } from '../terminal.js';

export const serveCommand =
  (webAssets: string) =>
  async (
    path: string | undefined,
    flags: Omit<SiteFlags, 'out'> & { port: string },
  ): Promise<number> => {
    const port = /^\d{1,5}$/.test(flags.port) ? Number(flags.port) : Infinity;
    if (port > 65_535)
      throw new InputError(
        `--port ${quote(flags.port)} is not a port`,
        'Give a number from 0 to 65535.',
      );
    const scratch = makeScratch();
    try {
      const out = join(scratch.path, 'site');
      const { report, articles, policy } = await withProgress((advance) =>
        buildSite(path ?? '.', { ...flags, out }, webAssets, advance),
      );
      const receipts = new Map(articles.flatMap((article) => article.receipts));
      const server = serve({
        fetch: previewApp(out, articles, specRoutes(policy.providers, receipts)).fetch,
        hostname: LOOPBACK,
        port,
      });
      await once(server, 'listening').catch((error: unknown) => {
        throw new InputError(
          `port ${port} cannot be used (${codeOf(error) ?? 'refused'})`,
          'Choose another with --port, or 0 for any.',
        );
      });
      say(
        `Serving on http://${LOOPBACK}:${(server.address() as AddressInfo).port}/ (${tally(report)}). Stop with Ctrl-C.`,
      );
      await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
      server.close();
      if ('closeAllConnections' in server) server.closeAllConnections();
      return 0;
    } finally {
      scratch.remove();
    }
  };
