import { methodsOf } from '../../../../tools/src/scene/rigs.js';
import { METHOD_NAMES } from '../../../../tools/src/scene/scene.js';

/** Each method with its default settings, made for each device that has it. */
export const METHODS = methodsOf('webgl2');
for (const name of METHOD_NAMES) if (name !== 'readback') methodsOf('webgpu')[name]();
