import type { FlareView } from 'ecs-flare';
import { createScreenQueue, internMethod, type QueuedMethod } from 'ecs-flare/internal';
import type { DepthReader } from '../device.js';

/** A method that reads the game's frame. Equal settings give one object, to which each device's factory adds its pass. */
export interface ScreenMethod<Settings> extends QueuedMethod, DepthReader {
  readonly settings: Settings;
}

/** @internal The one method of a name and some settings. */
export function defineScreenMethod<Settings extends object>(
  traits: Pick<ScreenMethod<Settings>, 'name' | 'onGpu' | 'needsDepthTexture'>,
  settings: Settings,
  defaults: Settings,
): ScreenMethod<Settings> {
  const method = {
    ...traits,
    settings,
    screenSpace: true,
    createQueue: (view: FlareView) => createScreenQueue(view, method),
    measure: (): never => refuse(traits.name, 'WebGL2', '@ecs-flare/renderer'),
    encode: (): never => refuse(traits.name, 'WebGPU', '@ecs-flare/renderer/webgpu'),
  };
  return internMethod(method, settings, defaults) as ScreenMethod<Settings>;
}

/** Throws for a method or a reduction that was made for the other device. */
export function refuse(name: string, device: string, entry: string): never {
  if (name === 'readback')
    throw new Error(
      'ecs-flare: WebGPU has no blocking readback. Use readbackAsync(), or depthPcf() for the same frame.',
    );
  throw new Error(`ecs-flare: this ${name} was not made for ${device}. Import its factory from ${entry}.`);
}
