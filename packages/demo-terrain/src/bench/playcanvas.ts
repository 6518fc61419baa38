import * as pc from 'playcanvas';
import { type Contender, createContext } from './contender.js';
import {
  type BenchScene,
  FAR,
  FOV_Y,
  HEIGHT,
  lampPosition,
  NEAR,
  SPRITE_PLACES,
  spriteTexture,
  WIDTH,
} from './scenes.js';

/** The most flares that PlayCanvas draws. */
export const PLAYCANVAS_LIGHTS = 32;

function addScenery(app: pc.Application, scene: BenchScene): void {
  const material = Object.assign(new pc.StandardMaterial(), {
    useLighting: false,
    emissive: new pc.Color(0.2, 0.2, 0.2),
  });
  const meshes = scene.meshes.map(({ positions, indices }) => {
    const mesh = new pc.Mesh(app.graphicsDevice);
    mesh.setPositions(positions);
    mesh.setNormals(pc.calculateNormals([...positions], [...indices]));
    mesh.setIndices(indices);
    mesh.update();
    return mesh;
  });
  for (const { mesh, matrix } of scene.objects) {
    const [object, pose] = [new pc.Entity(), new pc.Mat4().set(matrix)];
    object.addComponent('render', { meshInstances: [new pc.MeshInstance(meshes[mesh], material)] });
    object.setLocalPosition(pose.getTranslation());
    object.setLocalEulerAngles(pose.getEulerAngles());
    object.setLocalScale(pose.getScale());
    app.root.addChild(object);
  }
}

/** With a camera frame and a depth texture whether or not it has flares, so that neither counts as their cost. */
function addCamera(app: pc.Application, scene: BenchScene): pc.CameraFrame {
  const eye = new pc.Entity();
  const lens = { fov: (FOV_Y * 180) / Math.PI, nearClip: NEAR, farClip: FAR, clearColor: pc.Color.BLACK };
  eye.addComponent('camera', lens);
  eye.setLocalPosition(new pc.Vec3(scene.eye));
  app.root.addChild(eye);
  const frame = new pc.CameraFrame(app, eye.camera as pc.CameraComponent);
  frame.rendering.sceneDepthMap = true;
  return frame;
}

/** The `LensFlareEffect` of PlayCanvas, with its sprites at `scale` times the resolution. Its own default is 0.5. */
export function createPlayCanvas(scene: BenchScene, scale: number): Contender {
  const { canvas, gl } = createContext();
  const app = new pc.Application(canvas, { graphicsDeviceOptions: { gl, antialias: false } });
  app.setCanvasResolution(pc.RESOLUTION_FIXED, WIDTH, HEIGHT);
  addScenery(app, scene);
  const texture = new pc.Texture(app.graphicsDevice, { width: 64, height: 64 });
  texture.setSource(spriteTexture());
  const effect = Object.assign(new pc.LensFlareEffect(app.graphicsDevice), { scale });
  effect.shapes = { resolution: 64, shapes: [{ name: 'sprite', texture }] };
  const size = scene.spritePixels / HEIGHT;
  // It adds linear light and encodes the sum, where the others add encoded values.
  const elements = SPRITE_PLACES.map((offset) => ({
    shape: 'sprite',
    offset,
    size,
    intensity: scene.brightness ** 2.2,
  }));
  const places = scene.lamps.map(() => new pc.Vec3());
  for (const position of places)
    effect.add(Object.assign(new pc.LensFlare({ elements }, { position }), { edgeFade: 0 }));
  const frames = [addCamera(app, scene), addCamera(app, scene)];
  frames[1].addEffect(effect);
  for (const frame of frames) frame.update();
  const position = [0, 0, 0];

  function frame(number: number, withFlares: boolean): void {
    for (const [i, { cameraComponent }] of frames.entries()) cameraComponent.enabled = i === +withFlares;
    for (let i = 0; i < places.length; i++) places[i].fromArray(lampPosition(position, scene.lamps[i], i, number));
    app.update(1 / 60);
    app.render();
  }
  return { gpu: gl, frame };
}
