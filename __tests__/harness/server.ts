import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onCleanUp } from './scratch.js';

export interface Request {
  method: string;
  path: string;
  query: URLSearchParams;
  headers: IncomingMessage['headersDistinct'];
  body: Buffer;
}

export interface Reply {
  status?: number;
  headers?: Record<string, string>;
  /** Anything but text or bytes is sent as JSON. */
  body?: unknown;
}

/** `undefined` is a 404. */
export type Handler = (
  request: Request,
  response: ServerResponse,
) => Reply | undefined | Promise<Reply | undefined>;

export const NEVER = new Promise<never>(() => undefined);

export async function listen(handle: Handler) {
  const requests: Request[] = [];
  const server = createServer(async (incoming, response) => {
    const url = new URL(incoming.url!, 'http://127.0.0.1');
    const request = {
      method: incoming.method!,
      path: url.pathname,
      query: url.searchParams,
      headers: incoming.headersDistinct,
      body: Buffer.concat(await incoming.toArray().catch(() => [])),
    };
    requests.push(request);
    const {
      status = 200,
      headers,
      body = '',
    } = (await handle(request, response)) ?? { status: 404 };
    if (response.headersSent) return;
    const isRaw = typeof body === 'string' || ArrayBuffer.isView(body);
    response.writeHead(status, {
      ...(!isRaw && { 'content-type': 'application/json' }),
      ...headers,
    });
    response.end(isRaw ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onCleanUp(() => {
    server.close();
    server.closeAllConnections();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
