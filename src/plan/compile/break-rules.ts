import type { BreakRule } from '../../solve/problem';
import type { Plan } from '../schema';

/** In minutes. Daily rest is not planned: a route that passes `dailyDriving` gets a warning. */
export const BREAK_RULES: Record<NonNullable<Plan['breaks']>, BreakRule & { dailyDriving: number; source: string }> = {
  eu: { driving: 270, rest: 45, firstPart: 15, serviceIsRest: false, dailyDriving: 540, source: 'Regulation 561/2006' },
  us: { driving: 480, rest: 30, serviceIsRest: true, dailyDriving: 660, source: '49 CFR 395.3' },
};
