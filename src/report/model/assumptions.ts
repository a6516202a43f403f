import { ASSUMPTIONS, type Assumption } from '../../plan/schema';
import { tableOf, type Table } from '../table';
import type { Subject } from './subject';

export type UsedAssumption = Omit<Assumption, 'status'> & { status: string };

const RISK_KEYS = /^(accidents|release|counts|radius|people)\./;

const STATUSES: Record<Assumption['status'], string> = {
  confirmed: 'Checked against the source',
  unconfirmed: 'Not checked against the source',
  estimate: 'Estimate',
};

/** The assumptions that bear on this plan, with its own values in place. A table's figures rest on none. */
export function assumptionsOf({ network, plan, compiled }: Subject, hasRisk: boolean): UsedAssumption[] {
  if (!network.map) return [];
  const quantities = JSON.stringify([plan.minimize, plan.tradeOff, plan.limits, plan.scoreBy]).toLowerCase();
  const isUsed = (key: string): boolean => {
    if (key.startsWith('clearance.')) return quantities.includes('clearance');
    if (key.startsWith('counts.') && !compiled.model.columnNames.some((name) => /^accidents$/i.test(name)))
      return false;
    return !RISK_KEYS.test(key) || hasRisk || /risk|probability|consequence/.test(quantities);
  };
  return ASSUMPTIONS.flatMap((assumption) => {
    const own = plan.assumptions?.[assumption.key];
    if (own !== undefined) return { ...assumption, value: own, source: 'The planner', status: 'Set in this plan' };
    return isUsed(assumption.key) ? { ...assumption, status: STATUSES[assumption.status] } : [];
  });
}

/** A dangerous load's risk is reported even where the plan does not ask for it. */
export function estimatesOf({ compiled: { request, model }, result, units }: Subject): string[] {
  const ofRisk = model.estimates(request.loads.length > 0 ? ['risk'] : []).map((text) => units.sentence(text));
  return [...new Set([...result.estimates, ...ofRisk])];
}

export function assumptionsTable(assumptions: UsedAssumption[]): Table {
  return tableOf(
    'Assumptions',
    ['Group', 'Assumption', 'Value', 'Unit', 'Source', 'Status', 'Key'],
    assumptions.map(({ group, label, value, unit, source, status, key }) => [
      group,
      label,
      value,
      unit,
      source,
      status,
      key,
    ]),
  );
}
