import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { minifyGlsl } from './tools/src/build/glsl.js';

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  plugins: [
    {
      name: 'glsl',
      transform: (code, id) => (id.endsWith('.glsl') ? `export default ${JSON.stringify(minifyGlsl(code))}` : null),
    },
  ],
  resolve: {
    alias: [
      { find: /^ecs-flare(\/.+)?$/, replacement: source('ecs-flare/src$1/index.ts') },
      { find: /^@ecs-flare\/renderer(\/.+)?$/, replacement: source('renderer/src$1/index.ts') },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'tools/test/**/*.test.ts'],
    globalSetup: 'tools/test/build-first.ts',
    // A software renderer fills every core, so files run one at a time and get room on a slow machine.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
