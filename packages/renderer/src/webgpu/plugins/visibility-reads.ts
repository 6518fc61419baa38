import type { WebGPUPlugin } from '../renderer.js';
import { copyVisibility } from '../resolve/copy-visibility.js';

/** A plugin that has the copies for `readVisibility` ready from the first call. Without it, that call starts to load their code. */
export const visibilityReads = (): WebGPUPlugin => ({
  name: 'visibility-reads',
  onWebGPU: { copyVisibility },
});
