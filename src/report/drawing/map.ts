import { nodePoint } from '../../network/geometry';
import type { Point } from '../../network/network';
import type { Report } from '../model/report';
import { runsOf, type NamedRoute, type Subject } from '../model/subject';
import { BaseMap } from './base-map';
import { shortened } from './font';
import { frameOf, furnitureOf, LEGEND_HEIGHT } from './furniture';
import { Labeller } from './labeller';
import { COLOURS, legend, line, lineEntry, PAGE_WIDTH, polygon, referencePaint, ROUTE_PAINTS, SMALL } from './scene';
import type { LegendEntry, Paint, Scene } from './scene';
import { badge, barredSymbol, EDGED, routeShapes, siteSymbol } from './symbols';
import { Viewport } from './viewport';

const ROW_HEIGHT = 11;
const NAMES_A_ROW = 4;
const MOST_ALTERNATIVES = 20;
const SMALL_SCHEMATIC = 150;
const SETBACK = { stroke: '#f6c3c0', width: 9 };
const AVOIDED: Paint = { stroke: COLOURS.danger, width: 0.9, dash: [2, 2] };

/** A driver's map has the chosen route alone, with the numbers of its directions. */
export function mapScene(report: Report, height: number, forDriver: boolean): Scene {
  const { subject } = report;
  const { network, places, chosen, plan } = subject;
  const alternatives = subject.routes.filter((route) => route !== chosen).slice(0, MOST_ALTERNATIVES);
  const references = forDriver ? [] : subject.references;
  const paintOf = (route: NamedRoute): Paint =>
    route.role === 'reference' ? referencePaint(references.indexOf(route)) : ROUTE_PAINTS[route.role];
  const legendHeight = LEGEND_HEIGHT + ROW_HEIGHT * Math.ceil(references.length / NAMES_A_ROW);
  const routes = forDriver ? [chosen ?? []].flat() : [...references, ...alternatives, ...subject.compared.toReversed()];
  const obstacles = forDriver ? [] : subject.result.obstacles.map(({ point }) => point);
  const isWhole = !network.about.geographic && network.x.length <= SMALL_SCHEMATIC;
  const shown = [
    ...places.map(({ point }) => point),
    ...routes.flatMap(({ geometry }) => geometry.flat()),
    ...obstacles,
    ...(isWhole ? [...network.x.keys()].map((node) => nodePoint(network, node)) : []),
  ];
  const view = new Viewport(network.about.geographic, shown, height - legendHeight);
  const [base, labeller] = [new BaseMap(network, view), new Labeller(view)];
  const furniture = furnitureOf(network.about, subject.units, view, labeller);
  const pins = places.flatMap(({ mark, point }) => {
    labeller.claim(view.point(point), 7.5, true);
    return badge(mark, view.point(point), 7, { fill: COLOURS.ink, ...EDGED }, COLOURS.paper);
  });
  const numbers = (forDriver ? report.directions : []).flatMap(({ point, range }, index) =>
    range[0] < range[1] && labeller.claim(view.point(point), 4.5)
      ? badge(
          String(index + 1),
          view.point(point),
          5,
          { fill: COLOURS.paper, stroke: COLOURS.ink, width: 0.6 },
          COLOURS.ink,
        )
      : [],
  );

  const lines = routes.map(({ geometry }) => view.line(geometry.flat()));
  for (const points of lines) labeller.reserveLine(points, 1.5);
  for (const point of obstacles) labeller.claim(view.point(point), 4, true);
  for (const { name, address, mark, point } of places) {
    const text = /^[AB]$/.test(mark) || /^Stop \d+$/.test(name) ? address : name;
    labeller.beside(text, view.point(point), 12, { size: 8, bold: true, colour: COLOURS.ink });
  }
  for (const route of routes.toReversed().slice(0, 2)) nameRoute(subject, route, view, labeller);
  base.namePlaces(labeller);
  base.nameRoads(labeller);

  const setbacks = forDriver ? [] : (chosen?.objective.setbacks ?? []);
  const sites = forDriver ? [] : (chosen?.sites ?? []);
  const avoided = plan.roads?.avoid ?? [];
  const entries: (LegendEntry | false)[] = [
    ...routes
      .filter(({ role }) => role === 'chosen' || role === 'nominal')
      .map(({ name, role }) => lineEntry(name, ROUTE_PAINTS[role]))
      .reverse(),
    routes.some(({ role }) => role === 'alternative') && lineEntry('Other routes', ROUTE_PAINTS.alternative),
    setbacks.length > 0 && lineEntry('Goes badly at worst', { ...SETBACK, width: 6 }),
    sites.length > 0 && { text: 'Sensitive site', symbol: siteSymbol },
    obstacles.length > 0 && { text: 'Restriction', symbol: barredSymbol },
    avoided.length > 0 && lineEntry('Avoided', AVOIDED),
    numbers.length > 0 && {
      text: 'Step of the directions',
      symbol: (at) => badge('1', at, 5, { stroke: COLOURS.ink, width: 0.6 }, COLOURS.ink),
    },
  ];
  const shapes = [
    ...base.shapes(),
    ...avoided.map((area) => polygon(view.line(area.polygon), AVOIDED)),
    ...setbacks.map(({ step }) => line(view.line(chosen!.geometry[step]), SETBACK)),
    ...sites.flatMap(({ point }) => siteSymbol(view.point(point))),
    ...routes.flatMap((route, index) => routeShapes(lines[index], paintOf(route), route === chosen)),
    ...obstacles.flatMap((point) => barredSymbol(view.point(point))),
    ...labeller.labels,
    ...numbers,
    ...pins,
    ...furniture,
    ...frameOf(
      view,
      entries.filter((entry) => entry !== false),
      legendHeight,
    ),
    ...references.flatMap((route, index) => {
      const width = PAGE_WIDTH / NAMES_A_ROW;
      const [column, row] = [index % NAMES_A_ROW, 1 + Math.floor(index / NAMES_A_ROW)];
      const entry = lineEntry(shortened(route.name, width - 28, SMALL), paintOf(route));
      return legend([entry], [column * width, view.height + 11 + row * ROW_HEIGHT]);
    }),
  ];
  return { height, shapes };
}

/** The longest roads first, as they have the best claim to the room. */
function nameRoute(subject: Subject, { arcs, geometry }: NamedRoute, view: Viewport, labeller: Labeller): void {
  const names = arcs.map((arc) => subject.roadName(arc));
  const reach = (points: Point[]): number =>
    Math.hypot(...points[0].map((value, axis) => value - points.at(-1)![axis]));
  runsOf(names.length, (step) => names[step] === names[step - 1])
    .map(([first, end]) => ({ name: names[first], points: view.line(geometry.slice(first, end).flat(), 3) }))
    .sort((a, b) => reach(b.points) - reach(a.points))
    .forEach(({ name, points }) => labeller.along(name, points, 10.5, { size: 7, colour: COLOURS.ink }));
}
