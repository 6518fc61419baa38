/** three's `WebGPURenderer` itself draws nothing more after it loses its device or its context. */
export const survivesLoss = (host: string) => !['three on WebGPU', "three's fallback"].includes(host);
