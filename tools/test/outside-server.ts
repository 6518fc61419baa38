import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PNG } from 'pngjs';

/** A made-up name that a browser takes for another machine's. Tests map it to their own server on loopback. */
export const OUTSIDE_HOST = 'outside.test';

/** The Chromium flag that maps it. No other name resolves, so nothing gets out even if a guard is broken or off. */
export const MAP_OUTSIDE_HOST = `--host-resolver-rules=MAP ${OUTSIDE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`;

/** The constant of the WebSocket handshake. */
const SOCKET_GUID = '258EAFA5-E914-47DA-95CA-C5AB0DC85B11';

/** Starts a server on loopback that gives one green pixel for any path, accepts WebSockets, and lists what it was asked. */
export async function startOutsideServer() {
  const green = PNG.sync.write(
    Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from([0, 255, 0, 255]) }),
  );
  const paths: string[] = [];
  const server = createServer((request, response) => {
    paths.push(request.url!);
    const headers = { 'access-control-allow-origin': '*', 'content-type': 'image/png', connection: 'close' };
    response.writeHead(200, headers).end(green);
  });
  server.on('upgrade', (request, socket) => {
    paths.push(request.url!);
    const key = createHash('sha1').update(`${request.headers['sec-websocket-key']}${SOCKET_GUID}`).digest('base64');
    socket.on('error', () => socket.destroy());
    socket.resume().on('end', () => socket.destroy());
    socket.write(
      `HTTP/1.1 101 Switching Protocols\r\nupgrade: websocket\r\nconnection: upgrade\r\nsec-websocket-accept: ${key}\r\n\r\n`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: (server.address() as AddressInfo).port, paths, close: () => server.close().closeAllConnections() };
}
