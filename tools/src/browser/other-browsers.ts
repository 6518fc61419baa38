import { existsSync, readdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** A browser that Playwright cannot drive. */
export interface OtherBrowser {
  name: string;
  /** The program and its arguments, to open `url` with all but loopback sent to a proxy. `folder` is its own to fill. */
  command(url: string, proxyPort: number, folder: string): Promise<string[]>;
}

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

/** The Firefox that `FLARE_BROWSER` names, or that is on the path. */
export const firefox = (preferences: Preferences = {}): OtherBrowser => ({
  name: 'Firefox',
  async command(url, proxyPort, folder): Promise<string[]> {
    const lines = Object.entries({ ...PREFERENCES, ...throughProxy(proxyPort), ...preferences }).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    await writeFile(join(folder, 'user.js'), lines.join(''));
    return [process.env.FLARE_BROWSER ?? 'firefox', '--no-remote', '--profile', folder, url];
  },
});

/** Distributions keep it off the path. */
function findMiniBrowser(): string {
  const libraries = existsSync('/usr/lib') ? readdirSync('/usr/lib').map((name) => join('/usr/lib', name)) : [];
  const places = [...libraries, '/usr/lib', '/usr/libexec'].map((place) => join(place, 'webkit2gtk-4.1/MiniBrowser'));
  return places.find(existsSync) ?? 'MiniBrowser';
}

/** WebKitGTK's MiniBrowser: the one that `FLARE_BROWSER` names, or that is installed. */
export const webkit = (): OtherBrowser => ({
  name: "WebKit's MiniBrowser",
  command: async (url, proxyPort) => [
    process.env.FLARE_BROWSER ?? findMiniBrowser(),
    '--private',
    '--enable-webgl=true',
    `--proxy=http://127.0.0.1:${proxyPort}`,
    ...['127.0.0.0/8', '::1', 'localhost'].map((host) => `--ignore-host=${host}`),
    url,
  ],
});

/** The one that `FLARE_DRIVER` names; null if that is a driver of Chromium. */
export function otherBrowser(firefoxPreferences?: Preferences): OtherBrowser | null {
  const driver = process.env.FLARE_DRIVER;
  return driver === 'firefox' ? firefox(firefoxPreferences) : driver === 'webkit' ? webkit() : null;
}
