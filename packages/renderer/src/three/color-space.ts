import { ColorManagement, SRGBTransfer } from 'three';

/** Whether a colour space has the sRGB curve, as Display P3 and extended sRGB do too. */
export const hasSrgbTransfer = (colorSpace: string): boolean =>
  ColorManagement.getTransfer(colorSpace) === SRGBTransfer;
