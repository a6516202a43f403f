import type { StockResult } from './stock/result';
import type { ToursResult } from './tours/result';

export type * from './stock/result';
export type * from './tours/result';

interface Results {
  tours: ToursResult;
  stock: StockResult;
}

export type ResultOf<Name extends keyof Results> = Results[Name];
export type KindResult = Results[keyof Results];
