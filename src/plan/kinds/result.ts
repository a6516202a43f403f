import type { ProfileResult } from './profile/result';
import type { SharedResult } from './shared/result';
import type { DesignResult } from './design/result';
import type { StockResult } from './stock/result';
import type { ToursResult } from './tours/result';

export type * from './profile/result';
export type * from './shared/result';
export type * from './design/result';
export type * from './stock/result';
export type * from './tours/result';

interface Results {
  tours: ToursResult;
  shared: SharedResult;
  profile: ProfileResult;
  design: DesignResult;
  stock: StockResult;
}

export type ResultOf<Name extends keyof Results> = Results[Name];
export type KindResult = Results[keyof Results];
