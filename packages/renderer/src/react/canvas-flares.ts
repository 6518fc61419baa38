import type { Camera, Object3D } from 'three';
import type { AttachedFlares } from '../adapter/attached-flares.js';
import type { DrawingDevice } from '../planning/device.js';
import type { SceneCalls } from '../three/options.js';

/** The flares of a canvas, on either renderer. */
export interface CanvasFlares extends AttachedFlares<Object3D, Camera, DrawingDevice>, SceneCalls {}
