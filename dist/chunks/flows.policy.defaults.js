"use strict";
const {
  FIELDS,
  IMPLIED,
  stanceOfValue,
} = require("./pages.flag-values.js");
const {
  parseProviders,
  parsePublisherKeys,
  refusePageKeys,
} = require("./evidence.key-set.js");
const {
  DEFAULT_POLICY,
  agreementHashPinned,
  checkNamed,
  licenseValid,
  parseHome,
} = require("./checks.js");
const {
  BUILT_IN_CATEGORIES,
  correctLogin,
  correctManifestValue,
  isArticleName,
  isBot,
} = require("./manifest.js");
const {
  InputError,
  decodeText,
  errorAt,
  folderInRepository,
  isInside,
  isObject,
  pathInRepository,
  positionAt,
  quote,
  schemaProblems,
  valueAt,
} = require("./core.js");

// src/flows/policy/config.ts
const {
  isScalar,
  parseDocument,
} = require("../vendor/yaml.js");
const validate = new Proxy((...args) => require("../vendor/schemas.config.schema.js").default(...args), { get: (_, name) => require("../vendor/schemas.config.schema.js").default[name] });

// src/flows/policy/defaults.ts
const {
  default: picomatch,
} = require("../vendor/picomatch.posix.js");
function faultOf({ path, author, ai }) {
  if (author === void 0 && ai === void 0)
    return {
      field: [],
      message: "this rule has neither `ai` nor `author`, so it does nothing",
      hint: "Put `ai:` under `path:`, with the same indentation and no dash of its own."
    };
  if (author !== void 0 && isBot(author))
    return {
      field: ["author"],
      message: `${quote(author)} is a bot, and cannot answer for a post`,
      hint: "Write a person's login."
    };
  if (path !== void 0 && /\\[\w*]|^!|(^|\/)\.\.(\/|$)|^\s|\s$/.test(path))
    return {
      field: ["path"],
      message: `${quote(path)} is not a glob of paths inside the repository`,
      hint: "Write it from the root, with forward slashes. To leave some posts out, add a later rule with `ai: false`."
    };
  const stance = stanceOfValue(ai);
  if (typeof stance !== "object" || !stance.doubt) return void 0;
  const { key, fix = "Correct it." } = stance.faults?.[0] ?? {};
  return {
    field: key ? ["ai", key] : ["ai"],
    message: stance.doubt.replace(/, so .*/, ""),
    hint: fix
  };
}
var hintForRule = ([list, , key, inner]) => list === "defaults" && inner === void 0 && FIELDS.includes(String(key)) ? `Put it under \`ai\`, as in \`ai: { ${String(key)}: … }\`.` : void 0;
function defaultsProblem(rules) {
  for (const [index, rule] of rules.entries()) {
    const fault = faultOf(rule);
    if (fault) return { ...fault, field: ["defaults", index, ...fault.field] };
  }
  return void 0;
}
function parseDefault({ path, author, ai }) {
  const glob = path?.normalize("NFC").replace(/^\.?\/|\/$/g, "") || ".";
  const fits = picomatch([glob, `${glob}/**`], { dot: true, noextglob: true });
  const covers = (post) => isInside(post, glob) || fits(post);
  return {
    path,
    author,
    // No form saves a config, so a rule with no fields is still meant to flag.
    stance: stanceOfValue(ai) ?? (isObject(ai) ? IMPLIED : void 0),
    covers: (post) => covers(post.normalize("NFC"))
  };
}

// src/flows/policy/config.ts
function readYaml(bytes) {
  const text = decodeText(bytes).text.replace(/\r(?!\n)/g, "\n");
  const fence = text.search(/^```/m);
  if (fence !== -1)
    throw errorAt(text, fence, "not valid YAML: a Markdown code fence", "Remove the ``` lines.");
  const document = parseDocument(text, { prettyErrors: false, logLevel: "silent" });
  const [error] = document.errors;
  if (error) {
    const hint = error.code === "DUPLICATE_KEY" ? "Write that key once, with the entries of both under it, as in `pages: { a: b, c: d }`." : "Use ordinary spaces, not tabs or non-breaking ones, and put quotes around a value with @, [ or : in it.";
    throw errorAt(text, error.pos[0], `not valid YAML: ${error.message}`, hint);
  }
  try {
    return { text, document, value: document.toJS() };
  } catch {
    throw new InputError(
      "not valid YAML: an alias is undefined, or expands too far",
      "Write the values out."
    );
  }
}
function correctWaiver([name, index], value) {
  if (typeof value !== "string" || index !== void 0) return void 0;
  if (name === "checks") return value.split(/\s*,\s*/);
  return name === "article" ? correctManifestValue(["id"], value) : void 0;
}
var correct = ([key, index, ...rest], value) => {
  if (key === "waivers") return correctWaiver(rest, value);
  if (key === "defaults" && rest[0] === "author" && typeof value === "string")
    return correctLogin(value);
  const isList = ["maintainers", "bots", "require", "publisher-keys"].includes(String(key));
  if (key === "ai-flag" && typeof value === "string" && value.includes(","))
    return value.split(/\s*,\s*/);
  if (key === "publish-sources" && typeof value === "string") return /^(true|yes|on)$/i.test(value);
  if (typeof value === "number") return String(value);
  if (typeof value !== "string" || key === void 0) return void 0;
  if (index === void 0) return isList ? value.split(/\s*,\s*/) : void 0;
  if (key === "agreements") return value.toLowerCase().replace(/^sha256:/, "");
  return key === "maintainers" || key === "bots" ? correctLogin(value) : void 0;
};
function waiverProblem({ waivers = [] }, document) {
  for (const [index, { checks }] of waivers.entries()) {
    const field = ["waivers", index, "reason"];
    const reason = document.getIn(field, true);
    if (isScalar(reason) && reason.type === "PLAIN" && /^\d/.test(reason.comment ?? ""))
      return {
        field,
        message: "the reason ends at its #, which starts a comment",
        hint: "Put quotes around it."
      };
    const at = checks.findIndex((name) => !checkNamed(name)?.waivable);
    if (at === -1) continue;
    return {
      field: ["waivers", index, "checks", at],
      message: `${checks[at] ?? ""} cannot be waived`,
      hint: "A waiver is for what the outside world can break: a skill repo, a key, a login or a new `require`. Repair the article instead."
    };
  }
  return void 0;
}
function keeperProblem({ layout, manifests, defaults }) {
  if (manifests === "bot")
    return layout === "strict" ? {
      field: ["layout"],
      message: "`manifests: bot` is for `layout: mixed`",
      hint: "Remove this line."
    } : defaultsProblem(defaults ?? []);
  return defaults && {
    field: ["defaults"],
    message: "`defaults` has no effect where authors write their manifests",
    hint: "Add the line `manifests: bot`."
  };
}
function readConfig(bytes) {
  const { text, document, value } = readYaml(bytes);
  const config = isObject(value) ? Object.fromEntries(Object.entries(value).filter(([, entry]) => entry !== null)) : value ?? {};
  refusePageKeys(valueAt(config, "providers"));
  const problem = schemaProblems(validate, config, correct)[0] ?? waiverProblem(config, document) ?? keeperProblem(config);
  const offsetOf = (field) => {
    const node = document.getIn(field, true);
    return isObject(node) && Array.isArray(node.range) ? Number(node.range[0]) : 0;
  };
  if (problem)
    throw errorAt(
      text,
      offsetOf(problem.field),
      problem.message,
      hintForRule(problem.field) ?? problem.hint
    );
  return { ...config, homePosition: positionAt(text, offsetOf(["repository"])) };
}
function parseConfig(bytes) {
  const config = readConfig(bytes);
  const agreements = new Map(DEFAULT_POLICY.agreements);
  for (const [version, sha256] of Object.entries(config.agreements ?? {})) {
    if ((agreements.get(version) ?? sha256) !== sha256) {
      throw new InputError(
        `agreements.${version} would change a built-in pin`,
        "Give the new text a new version."
      );
    }
    agreements.set(version, sha256);
  }
  const publisherKeys = config["publisher-keys"] ?? [];
  const contentDir = config["content-dir"];
  const flags = config["ai-flag"] ?? DEFAULT_POLICY.aiFlags;
  const layout = config.layout ?? (config.manifests === "bot" ? "mixed" : DEFAULT_POLICY.layout);
  const hasAgreement = Object.keys(config.agreements ?? {}).length > 0;
  return {
    layout,
    // The built-in agreements are another site's, and a blog's own licence is seldom one of the format's four.
    unasked: layout === "mixed" ? [licenseValid.name, ...hasAgreement ? [] : [agreementHashPinned.name]] : [],
    manifests: config.manifests ?? DEFAULT_POLICY.manifests,
    defaults: (config.defaults ?? []).map(parseDefault),
    contentDir: contentDir === void 0 ? void 0 : folderInRepository("content-dir", contentDir),
    aiFlags: typeof flags === "string" ? [flags] : flags,
    publishSources: config["publish-sources"] ?? true,
    pages: new Map(
      Object.entries(config.pages ?? {}).map(([post, page]) => [
        pathInRepository("a key of pages", post),
        page
      ])
    ),
    editor: config.editor,
    home: config.repository === void 0 ? void 0 : parseHome("repository", config.repository),
    homePosition: config.homePosition,
    agreements,
    maintainers: config.maintainers ?? [],
    bots: config.bots ?? DEFAULT_POLICY.bots,
    require: config.require ?? [],
    providers: parseProviders(Object.entries(config.providers ?? {})),
    publisherKeys: parsePublisherKeys(
      Array.isArray(publisherKeys) ? publisherKeys : publisherKeys.keys
    ),
    waivers: config.waivers ?? []
  };
}
function parseCategories(bytes) {
  const names = readYaml(bytes).value ?? [];
  const hint = 'Write one folder name a line, as in "- science". It cannot start with _ or a dot.';
  if (!Array.isArray(names)) throw new InputError("not a list of category names", hint);
  for (const name of names) {
    if (typeof name !== "string" || !/^[^./\\\s][^/\\]*$/.test(name) || !isArticleName(name)) {
      throw new InputError(`${JSON.stringify(name)} is not a category name`, hint);
    }
  }
  return [.../* @__PURE__ */ new Set([...BUILT_IN_CATEGORIES, ...names])];
}

module.exports = {
  parseConfig,
  parseCategories,
};
