import { boundsOf } from '../../network/bounds';
import { connectedParts } from '../../network/connected-parts';
import type { Network } from '../../network/network';
import { roadModel } from '../../roads/model/road-model';
import type { NetworkSummary } from '../protocol';

export function summaryOf(network: Network): NetworkSummary {
  const { file, format, limits = [], credit, warnings } = network.about;
  const model = roadModel(network);
  const units = model.columnNames.map((name) => [name, model.unit(name)]).filter(([, unit]) => unit !== '');
  return {
    file,
    format,
    nodes: network.x.length,
    arcs: network.tail.length,
    columns: model.columnNames,
    textColumns: Object.keys(network.textColumns),
    units: Object.fromEntries(units),
    bounds: boundsOf(network),
    isMap: network.map !== undefined,
    parts: connectedParts(network),
    limits: [...limits],
    credit,
    warnings: [...warnings],
  };
}
