import { Flares, type FlaresProps, useFlares } from '@ecs-flare/renderer/react';
import { attachFlares } from '@ecs-flare/renderer/three-webgpu';
import { Canvas, useFrame } from '@react-three/fiber';
import { Component, type ReactNode, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { WebGPURenderer } from 'three/webgpu';
import { copyCanvas } from '../../../../tools/src/scene/rigs.js';
import { centreOf } from '../games/engine-scenes.js';
import { HEIGHT, WIDTH } from '../games/game.js';
import { pause } from '../games/probe.js';

interface Stage {
  /** Renders the children in a canvas that only draws on demand, and resolves once that has asked for no frame for a while. */
  show(children: ReactNode, props?: FlaresProps): Promise<{ centre: number; beside: number }>;
  seen: { flares?: any; visibility?: { current: number }; frames: number; centres: number[]; error?: string };
}

class Catch extends Component<{ seen: Stage['seen']; children: ReactNode }, { failed: boolean }> {
  static getDerivedStateFromError = () => ({ failed: true });
  override state = { failed: false };
  override componentDidCatch({ message }: Error) {
    this.props.seen.error = message;
  }
  override render() {
    return !this.state.failed && this.props.children;
  }
}

export async function onStage<Result>(kind: string, body: (stage: Stage) => Promise<Result>) {
  const box = document.body.appendChild(document.createElement('div'));
  box.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px`;
  const root = createRoot(box, { onCaughtError: () => undefined });
  const seen: Stage['seen'] = { frames: 0, centres: [] };
  let picture = { centre: -1, beside: -1 };
  function Watch() {
    seen.flares = useFlares();

    useFrame(({ gl }) => {
      seen.frames++;
      // After Fiber has rendered, and before the browser takes the picture away.
      queueMicrotask(() => {
        const copy = copyCanvas(gl.domElement).getImageData(0, 0, WIDTH, HEIGHT);
        picture = { centre: centreOf(copy), beside: centreOf(copy, 20) };
        seen.centres.push(picture.centre);
      });
    });
    return null;
  }
  const gl = kind === 'WebGLRenderer' ? undefined : ({ canvas }: any) => new WebGPURenderer({ canvas }).init();
  async function show(children: ReactNode, props?: FlaresProps) {
    const before = seen.frames;
    root.render(
      <StrictMode>
        <Catch seen={seen}>
          <Canvas flat frameloop="demand" gl={gl as any} camera={{ fov: 90, position: [0, 0, 0.001] }}>
            <color attach="background" args={[0]} />
            <Flares
              adapter={kind === 'WebGPURenderer' ? attachFlares : undefined}
              view={{ skyDistance: 900 }}
              clock={() => seen.frames / 60}
              onError={(error) => console.error(error)}
              {...props}
            >
              <Watch />
              {children}
            </Flares>
          </Canvas>
        </Catch>
      </StrictMode>,
    );
    for (let tries = 0; seen.frames === before && !seen.error && tries < 200; tries++) await pause(50);
    for (let last = -1; last !== seen.frames; await pause(500)) last = seen.frames;
    return picture;
  }
  try {
    return await body({ show, seen });
  } finally {
    root.unmount();
    box.remove();
  }
}
