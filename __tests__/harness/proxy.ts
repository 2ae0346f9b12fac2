import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { onCleanUp, scratch } from './scratch.js';

async function portOf(server) {
  const sockets = new Set<{ destroy(): void }>();
  server.on('connection', (socket) => sockets.add(socket));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return (server.address() as AddressInfo).port;
}

function splice(socket, port: number) {
  const upstream = connect({ port, host: '127.0.0.1' });
  for (const end of [socket, upstream]) end.on('error', () => undefined);
  socket.pipe(upstream).pipe(socket);
}

/**
 * A forward proxy that wants a password, and like Squid tunnels only to port 443. It knows the
 * `.test` names of `hosts`, each of which stands for a server on loopback, and no other.
 */
export async function startProxy(hosts: Record<string, string>) {
  const folder = scratch();
  const [key, cert] = ['key', 'cert'].map((name) => join(folder, name));
  const names = Object.keys(hosts).map((name) => `DNS:${name}`);
  const selfSigned =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -days 2'.split(
      ' ',
    );
  execFileSync(
    'openssl',
    [...selfSigned, '-addext', `subjectAltName=${names}`, '-keyout', key, '-out', cert],
    { stdio: 'ignore' },
  );
  const portFor = (name: string) => hosts[name] && Number(new URL(hosts[name]).port);
  const tlsPort = await portOf(
    createTlsServer({ key: readFileSync(key), cert: readFileSync(cert) }, (socket) =>
      splice(socket, portFor(Object(socket).servername) as number),
    ),
  );

  const reached = new Set<string>();
  const isAdmitted = ({ headers }) =>
    headers['proxy-authorization'] === `Basic ${btoa('user:se@cret')}`;
  const CHALLENGE = { 'proxy-authenticate': 'Basic realm="proxy"' };
  const proxy = createServer((incoming, response) => {
    const { hostname, pathname, search } = new URL(incoming.url!);
    if (!isAdmitted(incoming)) return response.writeHead(407, CHALLENGE).end();
    if (!portFor(hostname)) return response.writeHead(403).end();
    reached.add(`http://${hostname}`);
    const { method, headers } = incoming;
    const target = {
      host: '127.0.0.1',
      port: portFor(hostname),
      path: pathname + search,
      method,
      headers,
    };
    return incoming.pipe(
      request(target, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode!, answer.headers)),
      ),
    );
  }).on('connect', (incoming, socket) => {
    const [name, port] = incoming.url!.split(':');
    if (!isAdmitted(incoming))
      return socket.end(
        `HTTP/1.1 407 Who\r\nproxy-authenticate: ${CHALLENGE['proxy-authenticate']}\r\ncontent-length: 0\r\nconnection: close\r\n\r\n`,
      );
    if (!portFor(name) || port !== '443') return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    reached.add(`https://${name}`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    return splice(socket, tlsPort);
  });
  return { url: `http://user:se%40cret@127.0.0.1:${await portOf(proxy)}`, cert, reached };
}
