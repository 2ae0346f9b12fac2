"use strict";
// src/manifest/logins.ts
var DELETED_ACCOUNT = "ghost";
var isBot = (login) => /\[bot\]$|^copilot$/i.test(login);
function loginOf(user) {
  if (!user) return DELETED_ACCOUNT;
  return user.type === "Bot" && !isBot(user.login) ? `${user.login}[bot]` : user.login;
}
function portabilityCaveat(login) {
  if (login === void 0 || /^[a-z\d](?:-?[a-z\d])*$/i.test(login)) return void 0;
  return `the published ai-audit/v1 schema does not allow the login "${login}", so other verifiers will refuse this manifest`;
}

module.exports = {
  DELETED_ACCOUNT,
  isBot,
  loginOf,
  portabilityCaveat,
};
