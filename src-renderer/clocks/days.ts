import { SECONDS_PER_DAY } from '../../shared/earth/constants';

export const inDays = (seconds: number): number => seconds / SECONDS_PER_DAY;
