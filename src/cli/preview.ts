import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type Context, type Env, type Next } from 'hono';
import { encodePath } from '../core/paths.js';
import type { SiteArticle } from '../flows/reader/site-article.js';

export const LOOPBACK = '127.0.0.1';

/** Decoded here, since Hono's own decoding leaves out `@`, `#` and others that a file's name may hold. */
function stepsOf(pathname: string): string[] | undefined {
  try {
    const steps = pathname.split('/').map(decodeURIComponent);
    return steps.some((step) => /^\.\.?$|[/\\\0]/.test(step)) ? undefined : steps.filter(Boolean);
  } catch {
    return undefined;
  }
}

/** Each published file → a secret that only the files of its article share. */
const secretsOf = (articles: readonly Pick<SiteArticle, 'files'>[]): Map<string, string> =>
  new Map(
    articles.flatMap(({ files }) => {
      const secret = randomUUID();
      return [...files.keys()].map((path) => [path, secret] as const);
    }),
  );

/**
 * Serves a built site. An article runs in a sandbox, where even its own files are of another origin.
 * To open those to all origins would show drafts to any web page in the same browser. So a browser
 * that opens an article is sent to `/preview/SECRET/`, and only there can its files be read.
 */
export function previewApp(
  directory: string,
  articles: readonly Pick<SiteArticle, 'files'>[],
  routes: Hono,
): Hono {
  const secrets = secretsOf(articles);

  function serveFile(context: Context<Env, string>, next: Next) {
    const steps = stepsOf(context.req.path);
    if (!steps) return next();
    const given = steps[0] === 'preview' ? steps.splice(0, 2)[1] : undefined;
    const path = steps.join('/');
    const isFolder = secrets.has(`${path}/index.html`);
    const secret = secrets.get(isFolder ? `${path}/index.html` : path);
    const hasSlash = context.req.path.endsWith('/');
    const sendTo = (root: string, slash: boolean) =>
      context.redirect(
        `${root}/${encodePath(path)}${slash && path ? '/' : ''}${new URL(context.req.url).search}`,
      );

    if (given === undefined) {
      if (secret && context.req.header('sec-fetch-mode') === 'navigate')
        return sendTo(`/preview/${secret}`, isFolder);
    } else if (given === secret) context.header('access-control-allow-origin', '*');
    // A relative link has led out of the article, or the address is from an earlier run.
    else return sendTo('', hasSlash);
    return serveStatic({ path: join(directory, ...steps) })(context, next);
  }

  // A decoded line break would match no route, the first included.
  const app = new Hono({ getPath: (request) => new URL(request.url).pathname });
  app
    .use(async (context, next) => {
      const { hostname, pathname } = new URL(context.req.url);
      // Another name for this address is a web page reaching for it through its own DNS.
      if (hostname !== LOOPBACK && hostname !== 'localhost')
        return context.json({ error: 'this preview answers on loopback only' }, 403);
      if (/^\/verify\/[0-9a-f-]+$/.test(pathname)) return context.redirect(`${pathname}/`);
      context.header('x-content-type-options', 'nosniff');
      // An article's scripts get an origin of their own, out of reach of the pages that judge it.
      if (!/^\/(verify\/[0-9a-f-]+\/)?(index\.html)?$/.test(pathname))
        context.header('content-security-policy', 'sandbox allow-scripts');
      await next();
      return undefined;
    })
    .route('/', routes)
    .get('*', async (context, next) => serveFile(context, next))
    .notFound((context) => context.json({ error: 'there is nothing at this path' }, 404));
  return app;
}
