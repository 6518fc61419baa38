// Rewrites the JSON Schema, the API reference, and the tables of the flare format.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workspaceRoot } from '../build/bundle.js';
import { createApiReference } from './api-reference.js';
import { generatedFiles } from './generated.js';

const { markdown } = await createApiReference();
for (const [path, text] of generatedFiles(markdown)) await writeFile(join(workspaceRoot, path), text);
