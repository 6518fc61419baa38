import { Engine } from '@babylonjs/core/Engines/engine.js';
import { Mesh } from '@babylonjs/core/Meshes/mesh.js';
import { Scene as BabylonScene } from '@babylonjs/core/scene.js';
import { attachFlares as attachToBabylon } from '@ecs-flare/renderer/babylon';
import { attachFlares as attachToThree } from '@ecs-flare/renderer/three';
import { Scene, WebGLRenderer } from 'three';

function messageOf(attach: () => void): string {
  try {
    attach();
    return 'no error';
  } catch (error) {
    return (error as Error).message;
  }
}

export function threeWithout(member: string): string {
  const renderer = new WebGLRenderer();
  Reflect.deleteProperty(renderer.state, member);
  return messageOf(() => attachToThree(renderer, new Scene(), []));
}

export function babylonWithout(owner: 'engine' | 'mesh', member: string): string {
  const engine = new Engine(document.createElement('canvas'));
  const scene = new BabylonScene(engine);
  Reflect.deleteProperty({ engine, mesh: new Mesh('mesh', scene) }[owner], member);
  return messageOf(() => attachToBabylon(engine, scene, []));
}
