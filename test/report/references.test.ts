import { expect, it } from 'vitest';
import { checkPlan } from '../../src/plan/format/check';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { reportOf } from '../../src/report/model/report';
import { Subject } from '../../src/report/model/subject';
import { networkOf, rowsOf } from '../oracle/networks';
import { MARKUP, modelOf, render, town } from './reports';

it("lists a plan's references under the chosen route, with what they break", () => {
  const network = networkOf(rowsOf('time delay', 's-t 10 10; s-t 12 1'));
  const plan = checkPlan({
    network: 'roads.csv',
    from: 's',
    to: 't',
    minimize: { of: 'time', deviation: 'delay', budget: 1 },
    roads: { closed: [{ arc: 0 }] },
    references: [{ name: 'Today', arcs: [0] }],
  });
  const subject = new Subject(network, plan, solvePlan(network, plan, { geometry: true }), {});
  expect(reportOf(subject, '1.0.0').tables.references.rows).toEqual([
    ['Route', 12, 13, ''],
    ['Today', 10, 20, expect.stringContaining('Not allowed on')],
  ]);
});

it("puts them on the map and in each geographic format, but not on the driver's sheet", async () => {
  const network = town();
  const { arcs } = modelOf(network, { load: undefined }).subject.chosen;
  const references = [
    { name: 'Lost', arcs: [999] },
    { name: `Today ${MARKUP}`, arcs },
  ];
  const content = async (format, options?) => String((await render(network, format, { references }, options)).content);

  const { features } = JSON.parse(await content('geojson'));
  expect(features.filter(({ properties }) => properties.role === 'reference')).toMatchObject([
    {
      properties: { name: `Today ${MARKUP}`, description: expect.stringContaining('Not allowed on Underpass') },
      geometry: {
        coordinates: [
          [8, 49],
          [8.01, 49],
          [8.03, 49],
          [8.04, 49],
        ],
      },
    },
  ]);
  const gpx = await content('gpx');
  expect([gpx.match(/<rte>/g).length, gpx.match(/<trk>/g).length]).toEqual([1, 2]);
  expect(gpx).toContain('<name>Not for driving: Today &');
  expect(await content('kml')).toMatch(/<name>Today &[^<]*<\/name><visibility>0/);
  expect(await content('html')).toContain('stroke="#73c4ba"');
  expect(await content('html', { layout: 'driver' })).not.toContain('stroke="#73c4ba"');
});
