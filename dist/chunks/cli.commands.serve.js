"use strict";
const {
  buildSite,
} = require("./report.site-pages.js");
require("./library.whole-publication.js");
require("./flows.reader.site-article.js");
require("./flows.reader.withheld.js");
require("./flows.reader.grounds.js");
require("./flows.reader.account.js");
require("./pages.text.words.js");
require("./flows.reader.site-data.js");
require("./flows.layouts.mixed.reach.js");
require("./pages.editable.js");
require("./core.markup.js");
const {
  makeScratch,
} = require("./adapters.disk.scratch.js");
const {
  say,
  withProgress,
} = require("./cli.terminal.js");
const {
  tally,
} = require("./report.js");
const {
  verifyUnderProviders,
} = require("./evidence.provider-receipt.receipt.js");
const {
  verifySkillChain,
} = require("./evidence.skill-chain.chain.js");
require("./evidence.model-id.js");
const {
  joinKeySets,
} = require("./evidence.key-set.js");
require("./library.connect.js");
require("./library.workspace.js");
const {
  codeOf,
} = require("./adapters.js");
require("./flows.js");
require("./checks.js");
require("./manifest.js");
const {
  InputError,
  describeLimit,
  encodePath,
  inFile,
  isObject,
  parseJson,
  quote,
} = require("./core.js");

// src/cli/commands/serve.ts
const {
  once,
} = require("node:events");
const {
  join: join2,
} = require("node:path");
const {
  serve,
} = require("../vendor/hono.node-server.js");

// src/cli/preview.ts
const {
  randomUUID,
} = require("node:crypto");
const {
  join,
} = require("node:path");
const {
  serveStatic,
} = require("../vendor/hono.node-server.serve-static.js");
const {
  Hono,
} = require("../vendor/hono.js");
var LOOPBACK = "127.0.0.1";
function stepsOf(pathname) {
  try {
    const steps = pathname.split("/").map(decodeURIComponent);
    return steps.some((step) => /^\.\.?$|[/\\\0]/.test(step)) ? void 0 : steps.filter(Boolean);
  } catch {
    return void 0;
  }
}
var secretsOf = (articles) => new Map(
  articles.flatMap(({ files }) => {
    const secret = randomUUID();
    return [...files.keys()].map((path) => [path, secret]);
  })
);
function previewApp(directory, articles, routes) {
  const secrets = secretsOf(articles);
  function serveFile(context, next) {
    const steps = stepsOf(context.req.path);
    if (!steps) return next();
    const given = steps[0] === "preview" ? steps.splice(0, 2)[1] : void 0;
    const path = steps.join("/");
    const isFolder = secrets.has(`${path}/index.html`);
    const secret = secrets.get(isFolder ? `${path}/index.html` : path);
    const hasSlash = context.req.path.endsWith("/");
    const sendTo = (root, slash) => context.redirect(
      `${root}/${encodePath(path)}${slash && path ? "/" : ""}${new URL(context.req.url).search}`
    );
    if (given === void 0) {
      if (secret && context.req.header("sec-fetch-mode") === "navigate")
        return sendTo(`/preview/${secret}`, isFolder);
    } else if (given === secret) context.header("access-control-allow-origin", "*");
    else return sendTo("", hasSlash);
    return serveStatic({ path: join(directory, ...steps) })(context, next);
  }
  const app = new Hono({ getPath: (request) => new URL(request.url).pathname });
  app.use(async (context, next) => {
    const { hostname, pathname } = new URL(context.req.url);
    if (hostname !== LOOPBACK && hostname !== "localhost")
      return context.json({ error: "this preview answers on loopback only" }, 403);
    if (/^\/verify\/[0-9a-f-]+$/.test(pathname)) return context.redirect(`${pathname}/`);
    context.header("x-content-type-options", "nosniff");
    if (!/^\/(verify\/[0-9a-f-]+\/)?(index\.html)?$/.test(pathname))
      context.header("content-security-policy", "sandbox allow-scripts");
    await next();
    return void 0;
  }).route("/", routes).get("*", async (context, next) => serveFile(context, next)).notFound((context) => context.json({ error: "there is nothing at this path" }, 404));
  return app;
}

// src/cli/routes.ts
const {
  Hono: Hono2,
} = require("../vendor/hono.js");
const {
  bodyLimit,
} = require("../vendor/hono.body-limit.js");
var BODY_LIMIT = { bytes: 1024 * 1024, subject: "a request body" };
async function bodyOf(context) {
  const bytes = new Uint8Array(await context.req.arrayBuffer());
  const body = inFile("the body", () => parseJson(bytes));
  if (!isObject(body)) throw new InputError("the body is not a JSON object");
  return body;
}
function optionalText(body, key) {
  const value = body[key];
  if (value === void 0 || typeof value === "string") return value;
  throw new InputError(`"${key}" is not a string`);
}
function specRoutes(providers, receipts) {
  const verify = async (receipt, content) => (await verifyUnderProviders(receipt, providers, content)).result;
  const limited = bodyLimit({
    maxSize: BODY_LIMIT.bytes,
    // The rest of the body goes unread, so the connection cannot carry another request.
    onError: (context) => context.json({ error: `the body is larger than ${describeLimit(BODY_LIMIT)}` }, 413, {
      connection: "close"
    })
  });
  const only = (method) => (context) => context.json({ error: `this route takes ${method}` }, 405, { allow: method });
  const app = new Hono2();
  app.post(
    "/api/provenance/verify",
    limited,
    async (context) => context.json(verifySkillChain((await bodyOf(context)).chain))
  ).all(only("POST")).post("/v1/receipts/verify", limited, async (context) => {
    const body = await bodyOf(context);
    if (!isObject(body.receipt)) throw new InputError('the body has no "receipt" object');
    return context.json(
      await verify(body.receipt, {
        prompt: optionalText(body, "prompt"),
        output: optionalText(body, "output")
      })
    );
  }).all(only("POST")).get("/v1/receipts/keys", (context) => context.json(joinKeySets(providers))).all(only("GET")).get("/v1/receipts/:id/verify", async (context) => {
    const receipt = receipts.get(context.req.param("id"));
    return receipt ? context.json(await verify(receipt)) : context.json({ error: "no article holds a receipt with that id" }, 404);
  }).all(only("GET")).onError(
    (error, context) => error instanceof InputError ? context.json({ error: error.message, hint: error.hint }, 400) : context.json({ error: "the request could not be handled" }, 500)
  );
  return app;
}

// src/cli/commands/serve.ts
var serveCommand = (webAssets) => async (path, flags) => {
  const port = /^\d{1,5}$/.test(flags.port) ? Number(flags.port) : Infinity;
  if (port > 65535)
    throw new InputError(
      `--port ${quote(flags.port)} is not a port`,
      "Give a number from 0 to 65535."
    );
  const scratch = makeScratch();
  try {
    const out = join2(scratch.path, "site");
    const { report, articles, policy } = await withProgress(
      (advance) => buildSite(path ?? ".", { ...flags, out }, webAssets, advance)
    );
    const receipts = new Map(articles.flatMap((article) => article.receipts));
    const server = serve({
      fetch: previewApp(out, articles, specRoutes(policy.providers, receipts)).fetch,
      hostname: LOOPBACK,
      port
    });
    await once(server, "listening").catch((error) => {
      throw new InputError(
        `port ${port} cannot be used (${codeOf(error) ?? "refused"})`,
        "Choose another with --port, or 0 for any."
      );
    });
    say(
      `Serving on http://${LOOPBACK}:${server.address().port}/ (${tally(report)}). Stop with Ctrl-C.`
    );
    await Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    server.close();
    if ("closeAllConnections" in server) server.closeAllConnections();
    return 0;
  } finally {
    scratch.remove();
  }
};
module.exports = {
  serveCommand,
};
