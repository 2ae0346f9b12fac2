import {
  readSigstoreBundle,
  signsStatement
} from "./evidence.sigstore.bundle.shared.js";
import {
  equalBytes,
  fail,
  found,
  fromBase64,
  parseJson,
  pass,
  timestampOf,
  unchecked,
  waivable
} from "./web.article.js";
import "./web.trust-root.js";
import {
  Outage,
  clip,
  messageOf,
  quote,
  sameLogin
} from "./web.frame.js";

// src/evidence/sigstore/examine.ts
import { X509Certificate } from "../vendor/freedomofpress.sigstore-browser.js";
var certificateOf = ({ rawBytes }) => X509Certificate.parse(fromBase64(rawBytes) ?? new Uint8Array());
function claimsIn(certificate, loggedAt) {
  const claim = (arc) => {
    const value = certificate.extension(`1.3.6.1.4.1.57264.1.${arc}`)?.valueObj.subs[0]?.value;
    return value && new TextDecoder().decode(value);
  };
  return {
    issuer: claim(8),
    repositoryUrl: claim(12),
    ref: claim(14),
    repositoryId: claim(15),
    workflowUrl: claim(18),
    trigger: claim(20),
    loggedAt: timestampOf(loggedAt)
  };
}
var sameId = (a, b) => Boolean(a && b && equalBytes(a, b));
function narrowed(root, certificate, logId) {
  const stamps = certificate.extSCT?.signedCertificateTimestamps ?? [];
  const issuerId = certificate.extAuthorityKeyID?.keyIdentifier;
  const isIssuer = (authority) => issuerId ? sameId(authority.extSubjectKeyID?.keyIdentifier, issuerId) : equalBytes(authority.subject, certificate.issuer);
  return {
    tlogs: root.tlogs.filter((log) => log.logId.keyId === logId),
    ctlogs: root.ctlogs.filter(
      (log) => stamps.some(({ logID }) => sameId(logID, fromBase64(log.logId.keyId)))
    ),
    certificateAuthorities: root.certificateAuthorities.filter(
      ({ certChain }) => certChain.certificates.map(certificateOf).some(isIssuer)
    ),
    timestampAuthorities: []
  };
}
function asOf(root, time) {
  const holds = ({ start, end }) => new Date(start) <= time && (!end || time <= new Date(end));
  return {
    ...root,
    tlogs: root.tlogs.filter(({ publicKey }) => holds(publicKey.validFor)).map((log) => ({
      ...log,
      publicKey: { ...log.publicKey, validFor: { start: log.publicKey.validFor.start } }
    })),
    certificateAuthorities: root.certificateAuthorities.filter(({ validFor }) => holds(validFor)).map((authority) => ({ ...authority, validFor: { start: authority.validFor.start } }))
  };
}
var isMissingAbility = (error) => error instanceof Error && (/^(NotSupported|Reference)Error$/.test(error.name) || /is not a function/.test(error.message));
async function examineBundle(bundle, root, verify) {
  const [entry] = bundle.verificationMaterial.tlogEntries;
  const loggedAt = new Date(Number(entry.integratedTime) * 1e3);
  const { treeSize, rootHash, checkpoint } = entry.inclusionProof;
  const [, signedSize, signedRoot] = checkpoint.envelope.split("\n", 3);
  if (treeSize !== signedSize || rootHash !== signedRoot)
    return { kind: "invalid", reason: "its proof is not of the log's checkpoint" };
  try {
    const certificate = certificateOf(bundle.verificationMaterial.certificate);
    const known = narrowed(root, certificate, entry.logId.keyId);
    const lists = {
      "transparency log": known.tlogs,
      "certificate authority": known.certificateAuthorities,
      "certificate log": known.ctlogs
    };
    const [unknown] = Object.entries(lists).find(([, keys]) => keys.length === 0) ?? [];
    if (unknown) return { kind: "unknown-key", of: unknown };
    const current = asOf(known, loggedAt);
    if (current.tlogs.length === 0 || current.certificateAuthorities.length === 0)
      return { kind: "invalid", reason: "its keys were not in use at the time that it claims" };
    await verify(bundle, current);
    return { kind: "verified", claims: claimsIn(certificate, loggedAt) };
  } catch (error) {
    if (error instanceof Outage) throw error;
    if (isMissingAbility(error))
      throw new Outage(
        `this program lacks what it takes to check a signature: ${clip(messageOf(error), 200)}`
      );
    return { kind: "invalid", reason: clip(messageOf(error), 200) };
  }
}

// src/checks/support/attestation.ts
var GITHUB_ACTIONS = /^https:\/\/token\.actions\.githubusercontent\.com(\/[\w-]+)?$/;
var GITHUB = "https://github.com/";
var REMOVE_HINT = "A maintainer can delete the bundle in a pull request. The scheduled run then signs the statement anew.";
function judgeSigner(claims, home) {
  const {
    issuer = "",
    repositoryUrl = "",
    repositoryId,
    ref = "",
    trigger = "",
    workflowUrl = "",
    loggedAt
  } = claims;
  if (!GITHUB_ACTIONS.test(issuer) || !repositoryUrl.startsWith(GITHUB))
    return found(
      "stranger",
      fail("the signer is not a workflow on GitHub Actions", { hint: REMOVE_HINT })
    );
  const repository = repositoryUrl.slice(GITHUB.length);
  const workflow = /\.github\/workflows\/[^@]+/.exec(workflowUrl)?.[0] ?? workflowUrl;
  const signer = { repository, workflow, ref, logged_at: loggedAt };
  const signed = `signed by ${quote(workflow)} of ${quote(repository)} on ${quote(ref)}, and logged at ${loggedAt}`;
  const refusal = (why) => found("stranger", fail(`${signed}, which does not count: ${why}`, { hint: REMOVE_HINT }));
  if (!ref.startsWith("refs/heads/") || /^(pull_request|merge_group|$)/.test(trigger))
    return refusal("that run was for a pull request or a tag");
  if (!home) {
    const hint = "If that is the publication, name it with `repository` in the config, or with --repository.";
    return {
      ...found(
        "unplaced",
        unchecked(`${signed}; whether that is the publication's repository is not known`, hint)
      ),
      signer
    };
  }
  const isSameId = home.id === void 0 || repositoryId === void 0 ? void 0 : home.id === repositoryId;
  const isSameName = sameLogin(repository, home.repository);
  if (!(isSameId ?? isSameName)) return waivable(refusal(`it is not ${quote(home.repository)}`));
  if (ref !== `refs/heads/${home.branch ?? "main"}`) {
    if (home.branch !== void 0)
      return waivable(refusal(`the default branch is ${quote(home.branch)}`));
    const hint = "If it is, name the repository as OWNER/NAME@BRANCH.";
    return {
      ...found(
        "unplaced",
        unchecked(`${signed}; whether that is its default branch is not known`, hint)
      ),
      signer
    };
  }
  if (isSameName) return { ...pass(signed), signer };
  return {
    ...found(
      "unplaced",
      unchecked(
        `${signed}, which is ${quote(home.repository)} under a former or a later name`,
        "Once `repository` in the config has the present name, the scheduled run signs it anew."
      )
    ),
    signer
  };
}
var readAttestation = (bytes) => readSigstoreBundle(parseJson(bytes));
async function judgeAttestation(bundle, statement, sigstore, policy) {
  if (!signsStatement(bundle, statement))
    return fail("the bundle signs something other than this article's statement", {
      hint: REMOVE_HINT
    });
  const examined = await examineBundle(
    bundle,
    await sigstore.trustedRoot(),
    (...both) => sigstore.verify(...both)
  );
  switch (examined.kind) {
    case "invalid":
      return fail(`the signature does not verify: ${examined.reason}`, { hint: REMOVE_HINT });
    case "unknown-key":
      return unchecked(
        `the signature was not checked, since the trust root does not know the key of its ${examined.of}`,
        "The root may be older than the signature. Run this online, update ai-audit, or give a newer one as the trusted root."
      );
    case "verified": {
      const home = await sigstore.home(policy.home);
      const isNamed = sameLogin(examined.claims.repositoryUrl, GITHUB + (home?.repository ?? ""));
      return judgeSigner(examined.claims, isNamed ? home : await sigstore.home(policy.home, true));
    }
  }
}
export {
  judgeAttestation,
  readAttestation
};
