// A small file of each laboratory format, by its name in the registry.
import { cggtts } from './cggtts';

export const TRACKS = [0, 960, 1920].flatMap((startS, i) => [
  { satellite: 'G05', startS, offsetNs: 10 + i },
  { satellite: 'G12', startS, offsetNs: 11 + i },
]);
const label = (text, name) => `${text.padEnd(60)}${name}\n`;
export const rinex = (system, records) =>
  label('     3.04           C                   M', 'RINEX VERSION / TYPE') +
  label(`   ${system}`, 'TIME SYSTEM ID') +
  label('BRUX 13101M010', 'ANALYSIS CLK REF') +
  label('', 'END OF HEADER') +
  records;
export const CLOCKS = `AR BRUX00BEL 2025 03 01 00 00 18.000000  1    0.100000000000E-08
AS E14       2025 03 01 00 00 18.000000  4   -0.120000000000D-07  0.3E-10
   0.1E-12  0.1E-13
AR BRUX00BEL 2025 03 01 00 00 48.000000  1    0.200000000000E-08
AS E14       2025 03 01 00 00 48.000000  2   -0.130000000000D-07  0.3E-10
`;
export const LOG_SAMPLES = {
  'TAPR TICC': '10.000000000010 chA\n10.000000001010 chB\n11.000000000012 chA\n11.000000001013 chB\n',
  CGGTTS: cggtts(TRACKS),
  'RINEX clock': rinex('GPS', CLOCKS.replace(/^AR.*\n/gm, '')),
  'tempo2 clock file': `# UTC(obs) UTC(GPS)
# daily means
0.0 0.0
60735.0 1.5e-08 0.054 RX1
##60735.5 9e-06 0.1 RX1
60736.0 1.7e-08 0.054 RX1\t#new cable
60737.0\t1.9e-08
99999 1.9e-08
`,
  'BIPM table':
    '  MJD  [UTC-UTC(XYZ )]/ns  uA/ns  uB/ns  u/ns\n\n60735  0.3 0.2 1.0 1.0\n60740  -\n60745  -1.2 0.2 1.0 1.0\n',
  'Optical link': `# Data for LABA_HM-LABA_Laser
# t\tΔA→B\tflag
60735.000000\t5.5e-14\t2
60735.000012\t9.9e-01\t0
60735.000023\t-1.5e-14\t1\t2e-17
60735.000035\t2.5e-14\t2
`,
  chrony: `=========================================================================
   Date (UTC) Time     IP Address   St   Freq ppm   Skew ppm     Offset L Co  Offset sd Rem. corr.
=========================================================================
2025-02-28 23:59:00 0.0.0.0          0     12.000 1000000.000  0.000e+00 ?  0  0.000e+00 -0.000e+00
2025-03-01 00:00:00 PPS              1     12.345      0.002  2.000e-08 N  1  1.500e-08 -2.000e-09
   Date (UTC) Time     IP Address   St   Freq ppm   Skew ppm     Offset L Co  Offset sd Rem. corr.
2025-03-01 00:00:16 192.0.2.1        2     12.346      0.002 -3.000e-08 N  1  1.500e-08 -2.000e-09
`,
  linuxptp: `ptp4l[98.000]: port 1: LISTENING to UNCALIBRATED on RS_SLAVE
ptp4l[99.000]: master offset   37000000 s0 freq      +0 path delay       803
ptp4l[100.000]: master offset        -38 s2 freq   +1516 path delay       803
ptp4l[101.000]: master offset         47 s2 freq   -1518 path delay       800
`,
  TimeLab: `;\n;Measurement log\n;
STR 0x00000000 "Driver" Counter
DBL 0xCD400000 "MJD" 60735.0
DBL 0x32200041 "Sample Interval" 0.5
DBL 0x2D000000 "Scale Factor" 1

TIC 3 1
   1.5000E-11
  -2.5000E-11
   3.5000E-11
`,
};
