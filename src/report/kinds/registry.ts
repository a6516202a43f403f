import type { Solved } from '../../plan/kinds/solve-kind';
import type { KindName } from '../../plan/schema';
import type { Units } from '../units';
import { designReport } from './design/report';
import type { KindReport, Reporter } from './kind-report';
import { profileReport } from './profile/report';
import { sharedReport } from './shared/report';
import { stockReport } from './stock/report';
import { toursReport } from './tours/report';

const REPORTERS: { [Name in KindName]: Reporter<Name> } = {
  tours: toursReport,
  shared: sharedReport,
  profile: profileReport,
  design: designReport,
  stock: stockReport,
};

export function kindReportOf(solved: Solved, units: Units): KindReport {
  return (REPORTERS[solved.plan.kind] as Reporter<KindName>)(solved, units);
}
