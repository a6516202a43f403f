// A small town, and the programs that read its reports back.
import { execFileSync, spawnSync } from 'node:child_process';
import { describe } from 'vitest';
import { checkPlan } from '../../src/plan/format/check';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { reportOf } from '../../src/report/model/report';
import { Subject } from '../../src/report/model/subject';
import { renderReport } from '../../src/report/render';
import { mapOf, node, road } from '../roads/trips';

export const MARKUP = '<img src=x onerror=alert(1)>';

/** The Bypass is quickest on a normal day and a tanker may not take the Underpass. The robust route goes round by the north. */
export function town({ north = 'Οδός Αθηνάς' } = {}) {
  const network = mapOf([
    ...[node(1, 0, 0), node(2, 10, 0), node(3, 10, 5), node(4, 30, 5), node(5, 30, 0), node(6, 40, 0), node(7, 20, -3)],
    node(8, 20, 6, { amenity: 'school', name: 'École Sainte-Thérèse' }),
    road(10, [1, 2], { name: '=1+1' }),
    road(20, [2, 3], { name: 'улица Мира', highway: 'residential' }),
    road(30, [3, 4], { name: north, tunnel: 'yes', 'hazmat:tunnel_cat': 'B', maxheight: '4.2' }),
    road(40, [4, 5], { name: MARKUP }),
    road(50, [5, 6], { name: 'Dock Road' }),
    road(60, [2, 7, 5], { name: 'Bypass' }),
    road(70, [2, 5], { name: 'Underpass', tunnel: 'yes', 'hazmat:tunnel_cat': 'E' }),
  ]);
  return { ...network, about: { ...network.about, credit: '© OpenStreetMap contributors' } };
}

export const TRIP = {
  network: '/home/someone/maps/town.osm',
  from: '1',
  to: '6',
  load: { preset: 'petrol' },
  minimize: { of: 'time', deviation: 'delay', budget: 1 },
  depart: '2027-03-02T23:58',
  roads: { overrides: [{ road: '60', values: { delay: 60 } }] },
};

export function modelOf(network, fields = {}, options = {}) {
  const plan = checkPlan({ ...TRIP, ...fields });
  return reportOf(new Subject(network, plan, solvePlan(network, plan, { geometry: true }), options), '1.2.3');
}

export function render(network, format, fields = {}, options = {}) {
  return renderReport(network, checkPlan({ ...TRIP, ...fields }), { format, version: '1.2.3', ...options });
}

export function run(program: string, ...args: string[]) {
  return execFileSync(program, args, { encoding: 'utf8' });
}

/** A suite that needs another program. Without it the suite is skipped, and its title says why. */
export function describeWith(program: string, title: string, suite: () => void) {
  if (spawnSync(program, ['--version']).error) describe.skip(`${title} (skipped: ${program} is not installed)`, suite);
  else describe(title, suite);
}
