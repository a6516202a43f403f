import { textAt } from '../../../network/texts';
import { unreachedSites } from '../../../solve/design/reach';
import { sumsOf } from '../../compile/quantities';
import { someInWords } from '../../display/wording';
import type { Answer } from '../kind';
import type { CompiledDesign } from './compile';
import type { Junction } from './junctions';
import type { DesignPlace, DesignResult } from './result';

/** What is known before any search. */
export function emptyAnswer(compiled: CompiledDesign): Answer<DesignResult> {
  const { plan, network, model, carrierCost, factors, problem } = compiled;
  const placesOf = (junctions: Junction[], rows: { name?: string | number }[], noun: string): DesignPlace[] =>
    junctions.map(({ node, point }, index) => {
      const id = node < 0 ? undefined : textAt(network.nodeId, node);
      const isShared = junctions.some((other, at) => at !== index && other.node === node);
      const name = String(rows[index].name ?? '') || (network.map || isShared ? `${noun} ${index + 1}` : id!);
      return { name, point, ...(id !== undefined && { node: id }) };
    });
  const sites = placesOf(compiled.sites, plan.sites, 'Site');
  const shipments = placesOf(compiled.origins, plan.shipments, 'Shipment');
  const unreached = unreachedSites(problem).map((site) => sites[site].name);
  const names = factors.map(({ nominal }) => nominal.name).sort();
  const isRisk = network.map && names.join() === 'consequence,probability';
  const columns = sumsOf(plan.risk).flatMap(({ of, deviation }) => (deviation ? [of, deviation] : of));
  return {
    status: 'unknown',
    value: null,
    open: [],
    bans: [],
    routes: [],
    siteCost: 0,
    risk: { nominal: 0, worst: 0 },
    carrierCost: 0,
    bannedRoads: [],
    setbacks: [],
    ties: [],
    valueWithBadTies: null,
    shipments,
    sites,
    units: {
      risk: isRisk ? model.unit('risk') : names.length > 1 ? '' : model.unit(names[0]),
      carrierCost: model.unit(carrierCost.name),
    },
    nominal: null,
    unbanned: null,
    method: plan.method ?? 'auto',
    estimates: model.estimates([...columns, carrierCost.name]),
    warnings: [
      ...(unreached.length > 0 ? [`No shipment can reach ${someInWords(unreached)}.`] : []),
      ...compiled.warnings.map((warning) =>
        warning
          .replace(/^"shipments\[(\d+)\]\.from"/, (_, row) => shipments[row].name)
          .replace(/^"sites\[(\d+)\]\.at"/, (_, row) => sites[row].name),
      ),
    ],
  };
}
