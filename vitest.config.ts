import { fileURLToPath } from 'node:url';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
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
const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 };

export default defineConfig({
  ...onSources,
  test: {
    globalSetup: 'tools/test/build-first.ts',
    projects: [
      {
        ...onSources,
        test: {
          ...timeouts,
          name: 'node',
          include: testFiles('.test.ts'),
          exclude: testFiles('.browser.test.ts'),
          // The default leaves a core free, which on two cores runs one file at a time.
          maxWorkers: '100%',
        },
      },
      {
        ...onSources,
        test: {
          ...timeouts,
          name: 'browser',
          include: testFiles('.browser.test.ts'),
          // A software renderer fills every core, so these files run one at a time, after the others.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
