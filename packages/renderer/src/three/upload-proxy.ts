import type { Object3D } from 'three';

const proxies = /* @__PURE__ */ new WeakMap<Object3D, Object3D>();

/**
 * three uploads an object's buffers and bones only when it lists the object. This is a proxy of it that three never culls
 * and never draws, to put among a scene's children while the list is filled.
 */
export function uploadProxyOf(object: Object3D): Object3D {
  const proxy =
    proxies.get(object) ??
    Object.create(object, {
      visible: { value: true },
      frustumCulled: { value: false },
      children: { value: [] },
      layers: { value: { test: () => true } },
      material: { value: { visible: false } },
      addEventListener: { value: object.addEventListener.bind(object) },
      hasEventListener: { value: object.hasEventListener.bind(object) },
    });
  proxies.set(object, proxy);
  return proxy;
}
