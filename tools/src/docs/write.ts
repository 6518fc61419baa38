// Rewrites the JSON Schema, the API report, and the reference tables of the docs.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workspaceRoot } from '../build/bundle.js';
import { generatedFiles } from './generated.js';
import { readPublicApi } from './public-api.js';

for (const [path, text] of generatedFiles(readPublicApi())) await writeFile(join(workspaceRoot, path), text);
