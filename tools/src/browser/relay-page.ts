import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';
import { bundle } from '../build/bundle.js';
import { leavesLoopback, refusalOf, startDeadProxy } from './loopback.js';
import type { CalledPage } from './module-page.js';
import type { OtherBrowser } from './other-browsers.js';

/** The proxy cannot tell a page's requests from the browser's own, so the page and its workers report theirs. */
const REPORT_POLICY = "default-src 'self' data: blob: 'unsafe-inline' 'unsafe-eval'; report-uri /report";

/** Each request carries the last call's outcome, and its response is the next call. */
const RELAY = `<!doctype html><body style="margin:0"><script type="module">
const problems = [];
addEventListener('error', ({ message }) => problems.push(message));
console.error = (...parts) => problems.push(parts.join(' '));
const loading = import('/module.js');
for (let outcome = {}; ; ) {
  const body = JSON.stringify({ ...outcome, problems: problems.splice(0) });
  const { name, args } = await (await fetch('/next', { method: 'POST', body })).json();
  outcome = await loading.then((loaded) => loaded[name](...args)).then(
    (result) => ({ result: result ?? null }),
    (error) => ({ error: error + '\\n' + error.stack }),
  );
}
</script>`;

/** As `openModule`, in a browser that Playwright cannot drive. */
export async function openByRelay(entry: URL, options: BuildOptions, other: OtherBrowser): Promise<CalledPage> {
  const code = await bundle(fileURLToPath(entry), options);
  const problems: string[] = [];
  const server = createServer(async (request, response) => {
    if (request.url === '/next') {
      server.emit('outcome', JSON.parse(await text(request)), response);
    } else if (request.url === '/report') {
      const url: string = JSON.parse(await text(request))['csp-report']['blocked-uri'];
      if (leavesLoopback(url)) problems.push(refusalOf(url));
      response.end();
    } else {
      const [type, body] = request.url === '/module.js' ? ['text/javascript', code] : ['text/html', RELAY];
      response.writeHead(200, { 'content-type': type, 'content-security-policy-report-only': REPORT_POLICY }).end(body);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const profile = await mkdtemp(join(tmpdir(), 'flare-browser-'));
  const proxy = await startDeadProxy();
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const [program, ...flags] = await other.command(url, proxy.port, profile);
  const browser = spawn(program, flags, { stdio: 'ignore' });
  const ended = once(browser, 'exit').catch(() => undefined);
  const close = async (): Promise<void> => {
    browser.kill();
    await ended;
    proxy.close();
    server.close().closeAllConnections();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  };
  const nextOutcome = async (): ReturnType<typeof once> => {
    const outcome = await Promise.race([once(server, 'outcome'), ended.then(() => null)]);
    if (outcome) return outcome;
    await close();
    throw new Error(`${other.name} is not running. It must be installed or in FLARE_BROWSER, and it needs a display.`);
  };

  let [, waiting] = await nextOutcome();
  const call = async <Result>(name: string, ...args: unknown[]): Promise<Result> => {
    waiting.end(JSON.stringify({ name, args }));
    const [outcome, next] = await nextOutcome();
    waiting = next;
    problems.push(...outcome.problems);
    if (outcome.error) throw new Error(outcome.error);
    return outcome.result;
  };
  return { problems, call, close };
}
