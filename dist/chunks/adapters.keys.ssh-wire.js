"use strict";
// src/adapters/keys/ssh-wire.ts
var WireReader = class {
  constructor(bytes, cutShort) {
    this.cutShort = cutShort;
    this.bytes = Buffer.from(bytes);
  }
  cutShort;
  bytes;
  offset = 0;
  take(length) {
    if (this.offset + length > this.bytes.length) throw this.cutShort();
    return this.bytes.subarray(this.offset, this.offset += length);
  }
  number() {
    return this.take(4).readUInt32BE();
  }
  string() {
    return this.take(this.number());
  }
};
function wireString(bytes) {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}

module.exports = {
  WireReader,
  wireString,
};
