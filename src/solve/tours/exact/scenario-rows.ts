// A copy of the schedule for one scenario of delays (Agra et al. 2013, section 4.1), with its penalties (Agra et al. 2016).
import type { Term } from '../../linear/linear-program';
import { TOLERANCE } from '../problem';
import { type Arc, type ArcModel, termsOf } from './arc-model';

/** By leg, as an index into the matrices: how late it runs. The shares add up to the budget at most, so it binds every tour. */
export type Scenario = ReadonlyMap<number, number>;

export function addScenario(arcs: ArcModel, scenario: Scenario, countsLateness: boolean): void {
  const { program, stops, entering, leaving } = arcs;
  const { types, pointCount, stopCount } = arcs.shop.model;
  const { open, close, due, rate } = types[0];
  const duration = ({ type, from, to }: Arc): number => {
    const leg = from * pointCount + to;
    return type.service[from] + type.time[leg] + (scenario.get(leg) ?? 0) * type.deviation[leg];
  };

  const shiftStarts = types.map(({ shiftStart }) => shiftStart);
  const earliest = stops.map((stop) => Math.max(open[stop], Math.min(...shiftStarts)));
  const driving = stops.reduce((sum, stop) => sum + Math.max(0, ...entering[stop].map(duration)), 0);
  const horizon = Math.max(...earliest, ...shiftStarts) + driving;
  const latest = stops.map((stop) => Math.max(earliest[stop], Math.min(horizon, close[stop] + TOLERANCE)));
  const starts = stops.map((stop) => program.addVariable({ min: earliest[stop], max: latest[stop] }));

  const penalties: Term[] = [];
  for (const stop of stops) {
    const start: Term = [starts[stop], 1];
    const firstArcs = entering[stop].filter(({ from }) => from >= stopCount);
    const arrival = termsOf(firstArcs, (arc) => -Math.max(0, arc.type.shiftStart + duration(arc) - earliest[stop]));
    program.addRow([start, ...arrival], { min: earliest[stop] });

    for (const to of stops) {
      const slack = latest[stop] - earliest[to];
      const onward = termsOf(arcs.between(stop, to), (arc) => Math.max(0, slack + duration(arc)));
      if (onward.length > 0) program.addRow([start, [starts[to], -1], ...onward], { max: slack });
    }

    const lastArcs = leaving[stop].filter(({ to }) => to >= stopCount);
    const overrun = (arc: Arc, deadline: number): number => Math.max(0, latest[stop] + duration(arc) - deadline);
    const home = termsOf(lastArcs, (arc) => overrun(arc, arc.type.close[arc.to] + TOLERANCE));
    program.addRow([start, ...home], { max: latest[stop] });
    if (!countsLateness) continue;

    const penalise = (price: number, terms: Term[], max: number): void => {
      const late = program.addVariable();
      program.addRow([start, [late, -1], ...terms], { max });
      penalties.push([late, -price]);
    };
    if (rate[stop] > 0)
      penalise(rate[stop], [[arcs.unserved[stop], -Math.max(0, earliest[stop] - due[stop])]], due[stop]);
    for (const arc of lastArcs.filter(({ type, to }) => type.rate[to] > 0)) {
      penalise(arc.type.rate[arc.to], [[arc.variable, overrun(arc, arc.type.due[arc.to])]], latest[stop]);
    }
  }
  if (countsLateness)
    program.addRow([...arcs.lateness.map((variable): Term => [variable, 1]), ...penalties], { min: 0 });
}
