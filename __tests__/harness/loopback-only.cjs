// Preloaded into every Node process that a test starts, so that a default URL can never be reached.
const { Socket } = require('node:net');

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const { host = '127.0.0.1' } = args.flat()[0];
  if (host !== '127.0.0.1') {
    process.stderr.write(`Stopped a connection to ${host}: tests stay on loopback.\n`);
    process.exit(97);
  }
  return connect.apply(this, args);
};
