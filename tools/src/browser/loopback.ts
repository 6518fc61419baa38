import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

const LOOPBACK_HOST = /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/;

/** Whether a request for `url` would leave this machine. One for a `data:` or `blob:` URL goes nowhere. */
export function leavesLoopback(url: string): boolean {
  return /^(http|ws)s?:/.test(url) && !LOOPBACK_HOST.test(new URL(url).hostname);
}

/** The problem that a test reports for such a request. */
export const refusalOf = (url: string): string => `A request that leaves loopback was refused: ${url}`;

/** A running proxy on 127.0.0.1 that forwards nothing. */
export interface DeadProxy {
  port: number;
  close(): void;
}

/**
 * Starts a proxy that hangs up on everyone. A browser that sends it all but loopback can reach nothing else, from any
 * page or worker, and does not even look the name up.
 */
export async function startDeadProxy(): Promise<DeadProxy> {
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: (server.address() as AddressInfo).port, close: () => void server.close() };
}
