import type ts from 'typescript';
import { emitDeclarations } from '../build/program.js';

/**
 * As `emitDeclarations`, in a third of the time. It leaves out the check of the source's types, which `tsc` and the build
 * both make. Only the order within an inferred union can differ.
 */
export function emitUnchecked(program: ts.Program): Map<string, string> {
  program.getCompilerOptions().noCheck = true;
  return emitDeclarations(program);
}
