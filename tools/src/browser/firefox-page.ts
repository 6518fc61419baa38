import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import type { BuildOptions } from 'esbuild';
import { bundle } from '../build/bundle.js';
import { leavesLoopback, refusalOf, startDeadProxy } from './loopback.js';
import type { ModulePage } from './module-page.js';

/** Settings of `about:config`. */
type Preferences = Record<string, string | number | boolean>;

const PREFERENCES: Preferences = {
  'webgl.force-enabled': true,
  'dom.max_script_run_time': 0,
  'browser.aboutwelcome.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
};

/** Sends all requests, the browser's own too, to a proxy, with no way around it. Firefox exempts loopback by itself. */
const throughProxy = (port: number): Preferences => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
});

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

/** As `openModule`, in the Firefox that `FLARE_BROWSER` names or that is on the path. Playwright cannot drive that one. */
export async function openInFirefox(
  entry: URL,
  options: BuildOptions,
  preferences: Preferences = {},
): Promise<Omit<ModulePage, 'page'>> {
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
  const profile = await mkdtemp(join(tmpdir(), 'flare-firefox-'));
  const proxy = await startDeadProxy();
  const lines = Object.entries({ ...PREFERENCES, ...throughProxy(proxy.port), ...preferences }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  await writeFile(join(profile, 'user.js'), lines.join(''));

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = spawn(process.env.FLARE_BROWSER ?? 'firefox', ['--no-remote', '--profile', profile, url], {
    stdio: 'ignore',
  });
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
    throw new Error('Firefox is not running. It must be on the path or in FLARE_BROWSER, and it needs a display.');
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
