import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { startDeadProxy } from './loopback.js';
import { unpackBrowser } from './packaged.js';

const NAMES_ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];

/** Without the last two there is an adapter, but its device is lost as soon as a canvas is used. */
const SOFTWARE_WEBGPU = ['--enable-unsafe-webgpu', '--enable-features=Vulkan', '--use-vulkan=swiftshader'];

/** Chromium's flags for each value of `FLARE_DRIVER`. */
const DRIVER_FLAGS: Record<string, string[]> = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', ...SOFTWARE_WEBGPU],
  gl: ['--use-angle=gl', '--ignore-gpu-blocklist'],
  gpu: ['--ignore-gpu-blocklist', '--enable-unsafe-webgpu'],
  vulkan: ['--use-angle=vulkan', '--enable-features=Vulkan', '--disable-vulkan-surface', '--ignore-gpu-blocklist'],
};

/** With any other driver, headless Chromium falls back to SwiftShader. */
const HEADLESS_DRIVERS = ['swiftshader', 'vulkan'];

/** Chromium by itself also exempts link-local addresses from a proxy. The first rule takes its own list away. */
const PROXY_BYPASS = '<-loopback>;localhost;*.localhost;127.0.0.0/8;[::1]';

/** How a browser is started. */
export interface LaunchOptions {
  /** More of Chromium's flags. */
  flags?: string[];
  /** Lets requests leave loopback. Only for a user's own files, which may name an image by its URL. Default: false. */
  online?: boolean;
}

/** The browser in `FLARE_BROWSER`, else one found on the machine, else on Linux the packaged one. */
export async function findBrowser(): Promise<string> {
  const named = process.env.FLARE_BROWSER;
  if (named && named !== 'packaged') {
    if (!existsSync(named)) throw new Error(`FLARE_BROWSER is "${named}", but no file is there.`);
    return named;
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = NAMES_ON_PATH.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = named ? undefined : [...candidates, ...USUAL_PLACES].find(existsSync);
  if (found) return found;
  if (process.platform !== 'linux') {
    throw new Error('No Chrome or Chromium was found. Install one, or set FLARE_BROWSER to its full path.');
  }
  return unpackBrowser();
}

/** Starts a browser on the driver in `FLARE_DRIVER` (default `swiftshader`), held to loopback. */
export async function launchBrowser({ flags: extraFlags = [], online }: LaunchOptions = {}): Promise<Browser> {
  const driver = process.env.FLARE_DRIVER ?? 'swiftshader';
  const flags = DRIVER_FLAGS[driver];
  if (!flags) throw new Error(`FLARE_DRIVER is "${driver}"; use one of ${Object.keys(DRIVER_FLAGS).join(', ')}.`);
  const executablePath = await findBrowser();
  const args = [
    ...flags,
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    ...extraFlags,
  ];
  const proxy = online ? null : await startDeadProxy();
  if (proxy) args.push(`--proxy-server=http://127.0.0.1:${proxy.port}`, `--proxy-bypass-list=${PROXY_BYPASS}`);
  try {
    const browser = await chromium.launch({ executablePath, headless: HEADLESS_DRIVERS.includes(driver), args });
    return browser.on('disconnected', () => proxy?.close());
  } catch (error) {
    proxy?.close();
    throw error;
  }
}
