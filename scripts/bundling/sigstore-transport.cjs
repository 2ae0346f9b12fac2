// Stands in for make-fetch-happen under @sigstore/sign, which would bring a disk cache and a second
// reading of the proxy variables for two requests. src/adapters/sigstore/sign.ts sets `through`.
const transport = (...request) => transport.through(...request);
module.exports = transport;
