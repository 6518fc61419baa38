// One small lens, written as each format has it: a stop, then a cemented doublet of 100 mm.

export const ZEMAX = `VERS 190513 80 123457
MODE SEQ
NAME Doublet é
UNIT MM X W X CM MR CPMM
FNUM 5 0
FTYP 0 0 2 1 0 0 0
YFLN 0 10
SURF 0
  CURV 0.0
  DISZ INFINITY
SURF 1
  CURV 0.0
  DISZ 5
  DIAM 12 0 0 0 1 ""
SURF 2
  STOP
  CURV 0.0
  DISZ 2
  DIAM 10 1 0 0 1 ""
SURF 3
  TYPE STANDARD
  CURV 1.6E-002 0 0 0 0 ""
  DISZ 4
  GLAS N-BK7 0 0 1.5 4.0E+1 0 0 0 0 0 0
  DIAM 12.5 1 0 0 1 ""
SURF 4
  CURV -0.022
  DISZ 2.5
  GLAS SF5 0 0 1.5 4.0E+1 0 0 0 0 0 0
  DIAM 12.5 1 0 0 1 ""
SURF 5
  CURV -0.0078125
  DISZ 97
  DIAM 12.5 1 0 0 1 ""
SURF 6
  CURV 0.0
  DISZ 0
  DIAM 17.6 0 0 0 1 ""
`;

export const PBRT = `# Doublet é
# radius thickness index diameter
0 2 0 20
62.5\t4\t1.5168\t25
-45.45454545  2.5  1.6727  25 # flint
-128 0 1 25
`;

export const OPTICAL_BENCH = `[descriptive data]
title\tDoublet é
[variable distances]
Focal Length\t100\t100
F-Number\t5\t8
Image Height\t35.2
d0\tInfinity\tInfinity
d1\t2\t6
Bf\t97\t97
[lens data]
1\tAS\td1\t\t20
2\t62.5\t4\t1.5168\t25\t64.17\tN-BK7
3\t-45.45454545\t2.5\t1.6727\t25\t32.21
4\t-128\tBf\t\t25\t
[notes]
`;
