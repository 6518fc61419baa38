import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration, type ViteUserConfig } from 'vitest/config';
import { minifyShader } from './tools/src/build/shaders.js';

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

const onSources: ViteUserConfig = {
  plugins: [
    {
      name: 'shaders',
      transform: (code, id) =>
        /\.(glsl|wgsl)$/.test(id) ? `export default ${JSON.stringify(minifyShader(code))}` : null,
    },
  ],
  resolve: {
    alias: [
      { find: /^ecs-flare(\/.+)?$/, replacement: source('ecs-flare/src$1/index.ts') },
      { find: /^@ecs-flare\/renderer(\/.+)?$/, replacement: source('renderer/src$1/index.ts') },
    ],
  },
};

const testFiles = (ending: string): string[] => [`packages/*/test/**/*${ending}`, `tools/test/**/*${ending}`];
const rendererTests = (...names: string[]): string[] =>
  names.map((name) => `packages/renderer/test/${name}.{browser,full}.test.ts`);

const project = (name: string, test: TestProjectInlineConfiguration['test']): TestProjectInlineConfiguration => ({
  ...onSources,
  // The files of one worker share its modules, and so its browser. Three fill two cores, since each often waits.
  test: { name, isolate: false, maxWorkers: 3, testTimeout: 300_000, hookTimeout: 300_000, ...test },
});

export default defineConfig({
  ...onSources,
  test: {
    globalSetup: 'tools/test/build-first.ts',
    projects: [
      project('quick:node', { include: testFiles('.test.ts'), exclude: testFiles('.{browser,full}.test.ts') }),
      project('quick:browser', { include: testFiles('.browser.test.ts') }),
      project('slow:files', { include: testFiles('.full.test.ts') }),
      // Some of those files again, on the oldest peers that we support.
      project('slow:oldest-engines', {
        include: rendererTests('three/{materials,mixes,renders}', 'babylon/{materials,mixes,world}'),
        provide: { alias: { three: 'three-oldest', '@babylonjs/core': 'babylon-oldest' } },
      }),
      project('slow:oldest-react', {
        include: rendererTests('react/canvas'),
        provide: {
          alias: { react: 'react-oldest', 'react-dom': 'react-dom-oldest', '@react-three/fiber': 'fiber-oldest' },
        },
      }),
    ],
  },
});
