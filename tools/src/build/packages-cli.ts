// Builds the two packages. With --root, it also builds the root package that an install from git uses.
import { buildPackages, buildRoot } from './packages.js';

await buildPackages();
if (process.argv.includes('--root')) await buildRoot();
