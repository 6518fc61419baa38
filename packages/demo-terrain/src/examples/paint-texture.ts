import * as THREE from 'three';

/** An sRGB texture that is painted on a black canvas, whose size is in texels. */
export function paintTexture(
  width: number,
  height: number,
  paint: (pen: CanvasRenderingContext2D) => void,
): THREE.CanvasTexture {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.fillRect(0, 0, width, height);
  paint(pen);
  const texture = new THREE.CanvasTexture(canvas);
  texture.colorSpace = THREE.SRGBColorSpace;
  return texture;
}
