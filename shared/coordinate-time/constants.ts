import type { Instant } from './instant';

// The defining constants of the time scales (ERFA's TTMTAI, ELG, ELB and TDB0).

export const TT_MINUS_TAI_S = 32.184;
/** 1 − dTT/dTCG */
export const L_G = 6.969290134e-10;
/** 1 − dTDB/dTCB */
export const L_B = 1.550519768e-8;
/** 1977-01-01T00:00:00 TAI, when TT, TCG and TCB all read this at the Earth's centre: the paper's t_c. */
export const T0: Instant = { mjd: 43_144, second: TT_MINUS_TAI_S };
/** TDB − TCB at T0: the paper's constant of integration. */
export const TDB0_S = -6.55e-5;

/** The mean of 1 − dTCG/dTCB that those imply: the average rate that Eq. (12) takes out. */
export const L_C = (L_B - L_G) / (1 - L_G);
