import type { StockResult } from './stock/result';

export type * from './stock/result';

interface Results {
  stock: StockResult;
}

export type ResultOf<Name extends keyof Results> = Results[Name];
export type KindResult = Results[keyof Results];
