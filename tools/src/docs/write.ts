// Rewrites the JSON Schema, the API report, and the reference tables of the docs.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { workspaceRoot } from '../build/bundle.js';
import { createSourceProgram } from '../build/program.js';
import { emitUnchecked } from './declarations.js';
import { generatedFiles } from './generated.js';
import { readPublicApi } from './public-api.js';

const api = readPublicApi(emitUnchecked(createSourceProgram()));
for (const [path, text] of generatedFiles(api)) await writeFile(join(workspaceRoot, path), text);
