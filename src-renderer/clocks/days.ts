import { SECONDS_PER_DAY } from '../../shared/units/quantities';

export const inDays = (seconds: number): number => seconds / SECONDS_PER_DAY;
