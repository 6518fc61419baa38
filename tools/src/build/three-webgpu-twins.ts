import { readFile, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';

/** The specifier of each `import`, `export from` and `import()`, as esbuild prints them. */
const SPECIFIER = /(?<=\bfrom "|\bimport\("|^import ")[^"]+/gm;

const twinOf = (path: string): string => path.replace(/\.js$/, '.webgpu.js');

/**
 * Makes the built adapter for `WebGPURenderer` import `three/webgpu` in place of `three`, which is the WebGL build and adds
 * 30 KB gzipped that no bundler shakes out. Both export the same classes, and neither exports the file that holds those.
 * So each module that it shares with the WebGL adapter, and that reaches `three`, gets a twin named `*.webgpu.js`.
 */
export async function writeThreeWebGPUTwins(dist: string): Promise<void> {
  const own = join(dist, 'three-webgpu', sep);
  const texts = new Map<string, string>();
  const importers = new Map<string, string[]>();
  const locate = (specifier: string, importer: string): string =>
    specifier.startsWith('.') ? resolve(dirname(importer), specifier) : specifier;

  // A set's iterator also visits what is added on the way.
  const modules = new Set([join(own, 'index.js')]);
  for (const path of modules) {
    const text = await readFile(path, 'utf8');
    texts.set(path, text);
    for (const [specifier] of text.matchAll(SPECIFIER)) {
      const imported = locate(specifier, path);
      importers.set(imported, [...(importers.get(imported) ?? []), path]);
      if (imported !== specifier) modules.add(imported);
    }
  }
  const reachingThree = new Set(importers.get('three'));
  for (const path of reachingThree) for (const importer of importers.get(path) ?? []) reachingThree.add(importer);

  const hasTwin = (path: string): boolean => reachingThree.has(path) && !path.startsWith(own);
  for (const path of reachingThree) {
    const text = (texts.get(path) as string).replace(SPECIFIER, (specifier) => {
      if (specifier === 'three') return 'three/webgpu';
      return hasTwin(locate(specifier, path)) ? twinOf(specifier) : specifier;
    });
    await writeFile(hasTwin(path) ? twinOf(path) : path, text);
  }
}
