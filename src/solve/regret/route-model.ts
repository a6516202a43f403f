// The rows that the mixed-integer programmes for regret share. The first variables are the corridor's arcs, in order.
import { upperLimits } from '../label-rules';
import type { LinearProgram, Term } from '../linear/linear-program';
import { sumAlong, withTolerance, type Path } from '../problem';
import type { Corridor } from '../search/corridor';
import type { RegretSearch } from './regret-search';

export class RouteModel {
  /** By the problem's arc. */
  private readonly variableOf: Map<number, number>;

  /** A unit flow from the source to the target, within the nominal sums of the limits. */
  constructor(
    readonly search: RegretSearch,
    readonly corridor: Corridor,
    readonly program: LinearProgram,
    costOf: (arc: number) => number,
  ) {
    const { graph, arcs, source, target } = corridor;
    const { firstOut, firstIn, inArc, tail, head } = graph;
    this.variableOf = new Map(Array.from(arcs, (arc, variable) => [arc, variable]));
    const isUseful = (arc: number): boolean => head[arc] !== tail[arc] && head[arc] !== source && tail[arc] !== target;
    arcs.forEach((arc, own) => program.addVariable({ cost: costOf(arc), max: Number(isUseful(own)), isInteger: true }));

    for (let node = 0; node < graph.nodeCount; node++) {
      const leaving = Array.from({ length: firstOut[node + 1] - firstOut[node] }, (_, i) => firstOut[node] + i);
      const entering = [...inArc.subarray(firstIn[node], firstIn[node + 1])];
      const out = leaving.filter(isUseful).map((arc): Term => [arc, 1]);
      const supply = Number(node === source) - Number(node === target);
      program.addRow([...out, ...entering.filter(isUseful).map((arc): Term => [arc, -1])], {
        min: supply,
        max: supply,
      });
      if (out.length > 1) program.addRow(out, { max: 1 });
    }
    for (const { measure, max } of upperLimits(search.problem)) {
      const unit = Math.abs(max) || 1;
      const terms = Array.from(arcs, (arc, variable): Term => [variable, measure.nominal[arc] / unit]);
      program.addRow(terms, { max: withTolerance(max) / unit });
    }
  }

  /**
   * Keeps `optimum` at or below each rival's sum, where the route's roads are raised by `factor` times their spread.
   * Without rules, any path over the rivals' arcs is a rival too, and node potentials cover them all (Karaşan, Pınar
   * and Yaman 2001). With rules, each rival gets a row.
   */
  boundByRivals(optimum: number, rivals: readonly Path[], factor: number): void {
    const { program, search } = this;
    const { low, high, road } = search.intervals;
    const { graph, source, target, limits, conditions, clock } = search.rivals.problem;
    const onRoad = new Map<number, number[]>();
    this.corridor.arcs.forEach((arc, variable) => onRoad.set(road[arc], [...(onRoad.get(road[arc]) ?? []), variable]));
    const addRow = (ends: Term[], arcs: Path): void => {
      const terms = new Map(ends);
      for (const arc of arcs) {
        const gain = (factor * (high[arc] - low[arc])) / search.unit;
        for (const variable of onRoad.get(road[arc]) ?? []) terms.set(variable, (terms.get(variable) ?? 0) - gain);
      }
      program.addRow(terms, { max: sumAlong(low, arcs) / search.unit });
    };
    if (limits.length > 0 || conditions?.length || clock)
      return rivals.forEach((rival) => addRow([[optimum, 1]], rival));

    const potentials = new Map([[target, optimum]]);
    const potentialAt = (node: number, sign: number): Term[] => {
      if (node === source) return [];
      if (!potentials.has(node)) potentials.set(node, program.addVariable());
      return [[potentials.get(node)!, sign]];
    };
    for (const arc of new Set(rivals.flat())) {
      addRow([...potentialAt(graph.head[arc], 1), ...potentialAt(graph.tail[arc], -1)], [arc]);
    }
  }

  /** Numbers the nodes in the route's order (Miller, Tucker and Zemlin 1960), since a cycle can lower an induced ratio. */
  forbidCycles(): void {
    const { program } = this;
    const { nodeCount, arcCount, tail, head } = this.corridor.graph;
    const order = Array.from({ length: nodeCount }, () => program.addVariable({ max: nodeCount }));
    for (let arc = 0; arc < arcCount; arc++) {
      const terms: Term[] = [
        [order[tail[arc]], 1],
        [order[head[arc]], -1],
        [arc, nodeCount],
      ];
      if (tail[arc] !== head[arc]) program.addRow(terms, { max: nodeCount - 1 });
    }
  }

  exclude(path: Path): void {
    const terms = path.map((arc): Term => [this.variableOf.get(arc)!, 1]);
    this.program.addRow(terms, { max: path.length - 1 });
  }

  /** The arcs' variables on a path of the corridor. */
  valuesOn(path: Path): Term[] {
    const taken = new Set(path);
    return Array.from(this.corridor.arcs, (arc, variable) => [variable, Number(taken.has(arc))]);
  }

  /** The route of a solution, without the cycles that lie apart from it. */
  pathIn(values: Float64Array): Path {
    const { graph, arcs, source, target } = this.corridor;
    const path: number[] = [];
    for (let node = source; node !== target;) {
      let arc = graph.firstOut[node];
      while (values[arc] < 0.5) arc++;
      path.push(arcs[arc]);
      node = graph.head[arc];
    }
    return path;
  }
}
