// src/core/bytes.ts
import { bytesToHex, hexToBytes } from "../vendor/noble.hashes.utils.js";
var encoder = new TextEncoder();
var utf8 = (text) => encoder.encode(text);
var toHex = (bytes) => bytesToHex(bytes);
function fromHex(text) {
  return /^[0-9a-f]*$/i.test(text) && text.length % 2 === 0 ? hexToBytes(text) : void 0;
}
function toBase64(bytes) {
  let binary = "";
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return btoa(binary);
}
function toBase64Url(bytes) {
  return toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}
function decodeLeniently(text) {
  let binary;
  try {
    binary = atob(text);
  } catch {
    return void 0;
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
function fromBase64(text) {
  const bytes = decodeLeniently(text);
  return bytes && toBase64(bytes) === text ? bytes : void 0;
}
function fromBase64Url(text) {
  const bytes = decodeLeniently(text.replaceAll("-", "+").replaceAll("_", "/"));
  return bytes && toBase64Url(bytes) === text ? bytes : void 0;
}
function concat(parts) {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
function startsWith(bytes, prefix) {
  if (bytes.length < prefix.length) return false;
  for (let index = 0; index < prefix.length; index++) {
    if (bytes[index] !== prefix[index]) return false;
  }
  return true;
}
var equalBytes = (a, b) => a.length === b.length && startsWith(a, b);
var randomBytes = (length) => crypto.getRandomValues(new Uint8Array(length));

export {
  utf8,
  toHex,
  fromHex,
  toBase64,
  toBase64Url,
  decodeLeniently,
  fromBase64,
  fromBase64Url,
  concat,
  startsWith,
  equalBytes,
  randomBytes
};
