// The numbers are from patents that have run out, scaled to the focal length. The rims are estimates.
import type { LensSurface } from '../format/definition.js';

/** A 70 to 200 mm f/2.8 at its short end: US patent 5,537,259, example 1. */
export const zoomSurfaces: readonly LensSurface[] = [
  { radiusMm: 311.919, thicknessMm: 2.8, ior: 1.7495, abbe: 35, semiDiameterMm: 38 },
  { radiusMm: 118.63, thicknessMm: 0.42, semiDiameterMm: 38 },
  { radiusMm: 128.135, thicknessMm: 8.68, ior: 1.497, abbe: 81.6, semiDiameterMm: 38 },
  { radiusMm: -263.46, thicknessMm: 0.1, semiDiameterMm: 38 },
  { radiusMm: 79.501, thicknessMm: 5.72, ior: 1.497, abbe: 81.6, semiDiameterMm: 35 },
  { radiusMm: 203.191, thicknessMm: 8.78, semiDiameterMm: 35 },
  { radiusMm: 54.391, thicknessMm: 2.2, ior: 1.847, abbe: 23.8, semiDiameterMm: 28 },
  { radiusMm: 45.859, thicknessMm: 1.13, semiDiameterMm: 28 },
  { radiusMm: 51.927, thicknessMm: 8.55, ior: 1.487, abbe: 70.2, semiDiameterMm: 28 },
  { radiusMm: 5099.3, thicknessMm: 1.64, semiDiameterMm: 28 },
  { radiusMm: -488.6, thicknessMm: 1.4, ior: 1.804, abbe: 46.6, semiDiameterMm: 18 },
  { radiusMm: 35.39, thicknessMm: 5.88, semiDiameterMm: 18 },
  { radiusMm: -78.125, thicknessMm: 1.4, ior: 1.487, abbe: 70.2, semiDiameterMm: 18 },
  { radiusMm: 38.137, thicknessMm: 4.97, ior: 1.847, abbe: 23.9, semiDiameterMm: 18 },
  { radiusMm: 417.478, thicknessMm: 2.65, semiDiameterMm: 18 },
  { radiusMm: -66.802, thicknessMm: 1.4, ior: 1.729, abbe: 54.7, semiDiameterMm: 18 },
  { radiusMm: -3363, thicknessMm: 30.32, semiDiameterMm: 18 },
  { radiusMm: 247.12, thicknessMm: 3.49, ior: 1.697, abbe: 55.5, semiDiameterMm: 19 },
  { radiusMm: -99.902, thicknessMm: 0.15, semiDiameterMm: 19 },
  { radiusMm: -189.99, thicknessMm: 4.77, ior: 1.497, abbe: 81.6, semiDiameterMm: 19 },
  { radiusMm: -40.553, thicknessMm: 1.45, ior: 1.834, abbe: 37.2, semiDiameterMm: 19 },
  { radiusMm: -76.277, thicknessMm: 14.7, semiDiameterMm: 19 },
  { radiusMm: 58.421, thicknessMm: 3.53, ior: 1.804, abbe: 46.6, semiDiameterMm: 21 },
  { radiusMm: 133.262, thicknessMm: 3, semiDiameterMm: 21 },
  { radiusMm: 0, thicknessMm: 0.24, semiDiameterMm: 21, stop: true },
  { radiusMm: 34.132, thicknessMm: 6.35, ior: 1.497, abbe: 81.6, semiDiameterMm: 21 },
  { radiusMm: 2256.763, thicknessMm: 3.72, ior: 1.62, abbe: 36.3, semiDiameterMm: 21 },
  { radiusMm: 31.519, thicknessMm: 28.17, semiDiameterMm: 21 },
  { radiusMm: 132.947, thicknessMm: 5.9, ior: 1.517, abbe: 52.4, semiDiameterMm: 21 },
  { radiusMm: -77.546, thicknessMm: 13.94, semiDiameterMm: 21 },
  { radiusMm: -39.485, thicknessMm: 1.8, ior: 1.834, abbe: 37.2, semiDiameterMm: 21 },
  { radiusMm: -95.683, thicknessMm: 0.15, semiDiameterMm: 21 },
  { radiusMm: 147.644, thicknessMm: 3.62, ior: 1.743, abbe: 49.3, semiDiameterMm: 21 },
  { radiusMm: -205.76, thicknessMm: 52.446, semiDiameterMm: 21 },
];

/** A 50 mm f/1.4 double Gauss: US patent 3,560,079, example 1. */
export const doubleGaussSurfaces: readonly LensSurface[] = [
  { radiusMm: 38.275, thicknessMm: 6.3, ior: 1.66446, abbe: 35.9, semiDiameterMm: 19.24 },
  { radiusMm: 125.265, thicknessMm: 0.095, semiDiameterMm: 19.24 },
  { radiusMm: 28.68, thicknessMm: 8.43, ior: 1.6935, abbe: 53.4, semiDiameterMm: 17.26 },
  { radiusMm: 620.205, thicknessMm: 1.645, ior: 1.64831, abbe: 33.8, semiDiameterMm: 17.26 },
  { radiusMm: 16.2, thicknessMm: 7.82, semiDiameterMm: 11.97 },
  { radiusMm: 0, thicknessMm: 8.46, semiDiameterMm: 11.6895, stop: true },
  { radiusMm: -14.46, thicknessMm: 2.035, ior: 1.69895, abbe: 30.1, semiDiameterMm: 11.475 },
  { radiusMm: -193.8, thicknessMm: 8.235, ior: 1.713, abbe: 53.9, semiDiameterMm: 15.36 },
  { radiusMm: -22.675, thicknessMm: 0.195, semiDiameterMm: 15.36 },
  { radiusMm: -116.28, thicknessMm: 4.165, ior: 1.6779, abbe: 55.5, semiDiameterMm: 16.375 },
  { radiusMm: -31.785, thicknessMm: 0.095, semiDiameterMm: 16.375 },
  { radiusMm: 77.52, thicknessMm: 3.1, ior: 1.713, abbe: 53.9, semiDiameterMm: 17.26 },
  { radiusMm: -843.87, thicknessMm: 37.5, semiDiameterMm: 17.26 },
];

/** A 28 mm f/3.5 retrofocus: US patent 2,696,758, example 1. */
export const retrofocusSurfaces: readonly LensSurface[] = [
  { radiusMm: 95.52, thicknessMm: 5.87, ior: 1.6751, abbe: 32.3, semiDiameterMm: 25.8 },
  { radiusMm: 805.67, thicknessMm: 0.3, semiDiameterMm: 24.23 },
  { radiusMm: 98.18, thicknessMm: 1.47, ior: 1.6204, abbe: 60.2, semiDiameterMm: 20.74 },
  { radiusMm: 18.66, thicknessMm: 31.21, semiDiameterMm: 15.32 },
  { radiusMm: 37.99, thicknessMm: 4.4, ior: 1.6204, abbe: 60.2, semiDiameterMm: 7.31 },
  { radiusMm: -90.62, thicknessMm: 0.15, semiDiameterMm: 6.83 },
  { radiusMm: 20.36, thicknessMm: 4.29, ior: 1.6204, abbe: 60.2, semiDiameterMm: 7 },
  { radiusMm: 55.25, thicknessMm: 1.37, semiDiameterMm: 5.73 },
  { radiusMm: 0, thicknessMm: 1.37, semiDiameterMm: 5.4355, stop: true },
  { radiusMm: -23.44, thicknessMm: 0.62, ior: 1.6287, abbe: 35.3, semiDiameterMm: 5.43 },
  { radiusMm: 18.18, thicknessMm: 1.97, semiDiameterMm: 5.87 },
  { radiusMm: 90.62, thicknessMm: 2.49, ior: 1.6204, abbe: 60.2, semiDiameterMm: 5.47 },
  { radiusMm: -15.14, thicknessMm: 37.59, semiDiameterMm: 6 },
];
