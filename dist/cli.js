#!/usr/bin/env node
"use strict";
const {
  NOT_GREEN,
  exitCodeFor,
} = require("./chunks/cli.exit-code.js");
require("./chunks/cli.terminal.js");
require("./chunks/report.js");
require("./chunks/checks.js");
const {
  FORMS,
  LICENSES,
} = require("./chunks/manifest.js");
const {
  InputError,
  VERSION,
} = require("./chunks/core.js");

// src/cli/main.ts
const {
  join: join2,
} = require("node:path");

// src/cli/program.ts
const {
  Command,
} = require("./vendor/commander.js");

// src/cli/definitions.ts
const {
  Option,
} = require("./vendor/commander.js");
var collect = (value, earlier = []) => [...earlier, value];
var join = (value, earlier) => [.../* @__PURE__ */ new Set([...earlier?.split(", ") ?? [], value])].join(", ");
var withRules = (command) => command.option("--config <file>", "config file (default: .github/ai-audit.yml)").option(
  "--content-dir <dir>",
  "the folder that holds the articles (default: the config's, else content)"
);
var withMirrors = (command) => command.option(
  "--mirror <from=to>",
  "rewrite a URL prefix for skill repos and keys; repeatable",
  collect
);
var withChecks = (command) => withRules(withMirrors(command)).option("--offline", "contact nothing; what needs the network becomes a caveat").option("--rpc-url <url>", "Ethereum endpoint, for ENS names and contract wallets").option("--esplora-url <url>", "source of Bitcoin block headers").option("--repository <owner/name>", "whose workflow has to have signed the receipts").option("--trusted-root <file>", "a Sigstore trust root, in place of the public one");
var withDetails = (command) => withRules(withMirrors(command)).option("--skill <url|clone>", "the skill's public repository, a page in it, or a local clone").option("--skill-commit <ref>", "the commit, branch or tag that you ran (default: the newest)").option(
  "--skill-name <name>",
  "default: the entry file's name field, else the repository's name"
).option("--entry-file <path>", "the skill's entry file (default: SKILL.md)").option("--model <id>", "the model that wrote the article; repeatable", join).option(
  "--transcript <file|auto>",
  "the agent's log, which gives the model and the skill; an extract is published; repeatable",
  collect
).option("--no-drafts", "keep text that the article no longer has out of that extract").option(
  "--input <role=value>",
  "what the model was given: TEXT, @FILE or URL; repeatable",
  collect
).option("--prompt-template <file>", "record the hash of the system prompt").option("--harness <name>", "the program that ran the skill").option("--github <login>", "your GitHub login").option("--display-name <name>", "the name that readers see").option("--email <address>", "a contact address; it is published").option("--license <id>", LICENSES.join(", ")).option("--accept-agreement <version>", "record that you accept this publishing agreement").option(
  "--note <text>",
  "reproducibility note: edits by hand, retries, anything a reader should know"
).option("--title <text>", "default: from the page").option("--subtitle <text>", "a line under the title").option("--language <tag>", "such as en or zh-CN (default: from the page)").option("--category <name>", "default: from the path").option("--tag <tag>", "repeatable", collect).option("--content <file>", "the article file (default: index.html, index.md or index.mdx)").option("--label", "put the AI label into a finished HTML page, before it is hashed").option("--site-url <url>", "where the verify pages are served, for the link in the label");
var folder = "content/finance/acme";
var keyOption = ["--key <file>", "private key: a seed, base64 of it, PKCS#8 or OpenSSH"];
var DEFINITIONS = [
  {
    usage: "setup",
    summary: "write the workflows and the config, and fit the labels into this site’s deploy",
    example: "setup --action OWNER/ai-audit@v1 --maintainer you",
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.setup.js"))).setupCommand,
    options: (command) => command.option("--action <owner/repo@ref>", "where the workflows get ai-audit from").option(
      "--maintainer <login>",
      "who may change the rules and repair articles; repeatable",
      collect
    ).option(
      "--content-dir <dir>",
      "the folder that holds the posts (default: where the generator has them)"
    ).addOption(
      new Option(
        "--manifests <who>",
        "who writes an AI post's manifest (default: asked on a terminal, else author)"
      ).choices(["bot", "author"])
    ).option(
      "--gate",
      "with --manifests bot, also write the ruleset and CODEOWNERS that make the check required"
    ).option("--edit", "make the changes to existing workflows, and do not only print them").option(
      "--pages",
      "write a deploy to GitHub Pages, even if the site seems to live elsewhere"
    ).option(
      "--build <command>",
      "what builds the site in that deploy, from the repository’s root"
    ).option("--branch <name>", "the default branch (default: the one that git knows)").option("--dry-run", "say what would be written, and write nothing")
  },
  {
    usage: "verify [path...]",
    summary: "check a repository, a part of it, or a published article's address",
    example: `verify ${folder} --pr-author octocat`,
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.verify.js"))).verifyCommand,
    options: (command) => withChecks(command).option("--pr-author <login>", "the GitHub login of whoever proposes the articles").option(
      "--base <ref>",
      "judge what HEAD would merge into this ref, as the required check does"
    ).option("--shard <i/n>", "check only this share of the articles").addOption(
      new Option(
        "--emit-verifier",
        "write a verifier block into each green manifest"
      ).conflicts("base")
    ).option("--json", "print the JSON report").option("--sarif <file>", "also write a SARIF report").option("--verbose", "list every check")
  },
  {
    usage: "init <path...>",
    summary: "write the manifest for an article's folder, or for a post's file",
    example: `init ${folder} --skill https://github.com/you/skill --model claude-opus-4-7 --github you`,
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.init.js"))).initCommand,
    options: (command) => withDetails(command)
  },
  {
    usage: "update <path...>",
    summary: "hash again after an edit, and drop what has gone stale",
    example: `update ${folder}`,
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.update.js"))).updateCommand,
    options: (command) => withDetails(command).option("--new-id", "give the article a new id, after copying the folder of another").option(
      "--vendor",
      "copy the page's remote scripts into the article, and point it at them"
    )
  },
  {
    usage: "keygen",
    summary: "make an Ed25519 key",
    example: "keygen --out ~/.pai/ed25519.key",
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.keys.js"))).keygenCommand,
    options: (command) => command.option("--out <file>", "default: ~/.pai/ed25519.key")
  },
  {
    usage: "sign <path...>",
    summary: "sign each manifest; pai's order, sign <key> <manifest>, works too",
    example: `sign ${folder} --key ~/.ssh/id_ed25519`,
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.sign.js"))).signCommand,
    options: (command) => command.option(
      keyOption[0],
      `${keyOption[1]}; or the .pub file of one in your SSH agent (default: ~/.pai/ed25519.key, else ~/.ssh/id_ed25519, else the agent's)`
    )
  },
  {
    usage: "wallet <folder>",
    summary: "print the text for a wallet to sign, or attach its signature",
    example: `wallet ${folder} --address 0x1234… --signature 0xabcd…`,
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.wallet.js"))).walletCommand,
    options: (command) => command.option("--address <address|name>", "the wallet (default: author.wallet)").option("--signature <hex>", "check the wallet's signature, and attach it").option("--rpc-url <url>", "Ethereum endpoint, for ENS names and contract wallets")
  },
  {
    usage: "canonical <folder>",
    summary: "print the exact bytes that get signed or timestamped",
    example: `canonical ${folder} --form anchor | sha256sum`,
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.wallet.js"))).canonicalCommand,
    options: (command) => command.addOption(
      new Option("--form <form>", "which bytes").choices(FORMS).default("signature")
    )
  },
  {
    usage: "evidence <file>",
    summary: "check an AICPM page, provider receipt, skill chain or evidence bundle",
    example: "evidence run.receipt.json --keys keys.json",
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.evidence.js"))).evidenceCommand,
    options: (command) => command.option(
      "--keys <file>",
      "what to trust: a provider's key set, a JSON list of publisher keys, or a config file"
    ).option("--prompt <file>", "hash this against a receipt's prompt_hash").option("--output <file>", "hash this against a receipt's output_hash").option("--json", "print the result as JSON")
  },
  {
    usage: "bundle <folder>",
    summary: "export an article's ledger as an evidence bundle",
    example: `bundle ${folder} --key publisher.key --out acme.zip`,
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.bundle.js"))).bundleCommand,
    options: (command) => command.requiredOption(...keyOption).requiredOption("--out <file>", "the ZIP to write").option("--time <time>", "the time of export (default: SOURCE_DATE_EPOCH, else now)")
  },
  {
    usage: "labels [path]",
    summary: "write each article's AI label, for a site generator's data folder",
    example: "labels --out data/ai_labels.json --site-url https://blog.example/audit/",
    load: async () => (await Promise.resolve().then(() => require("./chunks/cli.commands.labels.js"))).labelsCommand,
    options: (command) => withChecks(command).requiredOption("--out <file>", "the JSON file to write").requiredOption("--site-url <url>", "where the output of `ai-audit site` is served")
  },
  {
    usage: "site [path]",
    summary: "label the posts in a built site and add their verify pages, or write those alone",
    example: "site --into public",
    load: async (webAssets) => (await Promise.resolve().then(() => require("./chunks/cli.commands.site.js"))).siteCommand(webAssets),
    options: (command) => withChecks(command).addOption(
      new Option("--into <dir>", "the folder that your generator has built").conflicts("out")
    ).option(
      "--out <dir>",
      "for the verify pages alone: a new or empty folder, or an earlier one"
    ).option("--articles-url <url>", "where content/ is served, if not by this site")
  },
  {
    usage: "serve [path]",
    summary: "preview the site on loopback, with the specifications' HTTP routes",
    example: "serve --port 8080",
    load: async (webAssets) => (await Promise.resolve().then(() => require("./chunks/cli.commands.serve.js"))).serveCommand(webAssets),
    options: (command) => withChecks(command).option("--port <number>", "0 takes any free one", "8080")
  }
];

// src/cli/program.ts
function refusingRepeats(command) {
  for (const option of command.options) {
    if (!option.required || option.parseArg && !option.argChoices) continue;
    let first;
    command.on(`option:${option.name()}`, (value) => {
      if ((first ??= value) !== value)
        throw new InputError(
          `--${option.name()} takes one value, and was given two different ones`,
          "Give it once."
        );
    });
  }
  return command;
}
function createProgram(called, webAssets, onExitCode) {
  const program = new Command("ai-audit").description("Verify, write and sign the provenance of AI-written articles.").version(VERSION).exitOverride().showHelpAfterError("Add --help for the options and an example.").addHelpText("after", "\nExample:\n  ai-audit verify --offline");
  const only = DEFINITIONS.find(({ usage }) => usage.split(" ")[0] === called);
  for (const { usage, summary, example, load, options } of only ? [only] : DEFINITIONS) {
    refusingRepeats(options(program.command(usage))).description(summary).addHelpText("after", `
Example:
  ai-audit ${example}`).action(async (...args) => {
      onExitCode(await (await load(webAssets))(...args));
    });
  }
  return program;
}

// src/cli/run.ts
async function runCli(args, webAssets) {
  let exitCode = NOT_GREEN;
  try {
    const program = createProgram(args[0], webAssets, (code) => exitCode = code);
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    return exitCodeFor(error);
  }
}

// src/cli/main.ts
process.stdout.on("error", (error) => {
  if (error.code !== "EPIPE") process.exit(exitCodeFor(error));
});
process.exitCode = NOT_GREEN;
void runCli(process.argv.slice(2), join2(__dirname, "web")).then((code) => {
  process.exitCode = code;
});
