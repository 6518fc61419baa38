/** A GPU device with no feature, in compatibility mode where the browser has that. It throws if there is none. */
export async function requestGpuDevice(): Promise<GPUDevice> {
  const adapter = await navigator.gpu?.requestAdapter({ featureLevel: 'compatibility' });
  if (!adapter) throw new Error('this browser gives no WebGPU device.');
  return adapter.requestDevice();
}
