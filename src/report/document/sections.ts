// What follows the first page of the full report. A section with nothing to say is left out.
import { measureChart, scheduleChart } from '../drawing/bar-charts';
import { distributionChart, riskChart, tradeOffChart } from '../drawing/plots';
import type { Scene } from '../drawing/scene';
import type { UsedAssumption } from '../model/assumptions';
import { isUncertain } from '../model/comparison';
import type { Fact } from '../model/facts';
import type { Provenance } from '../model/provenance';
import type { Report } from '../model/report';
import type { Table } from '../table';
import { numberText } from '../units';
import { abridged, listOf, tableOr, titled, type Block } from './blocks';

const MOST_CHARTED_STOPS = 20;
const LONGEST_PRINTED_PLAN = 6000;

const note = (text: string): Block => ({ kind: 'note', text });
const chart = (description: string, scene?: Scene): Block[] => (scene ? [{ kind: 'chart', description, scene }] : []);

/** `comparison` is given if it was too long for the first page. */
export function sectionsOf(report: Report, comparison: Table | undefined): Block[] {
  const { subject, tables, warnings } = report;
  const sections: [string, Block[]][] = [
    ['Warnings', listOf(warnings.route)],
    [subject.nominal && subject.chosen ? 'The two routes compared' : 'What was asked', comparing(report, comparison)],
    [tables.routes?.title ?? '', alternatives(report)],
    ['Your own routes', tableOr(tables.references)],
    ['Schedule', schedule(report)],
    ['Directions', tableOr(tables.directions)],
    ['Risk and exposure', exposure(report)],
    ['Comparison under 49 CFR 397.71', designation(report)],
    ['Tunnels, restrictions and overrides', restrictions(report)],
    ['Assumptions', [...listOf(report.estimates), ...assumptions(report.assumptions)]],
    ['Proof and reproduction', recordBlocks(report.record, report.provenance, warnings.network)],
  ];
  return sections.flatMap(([heading, blocks]) => titled('heading', heading, blocks));
}

function comparing({ subject, question, measures }: Report, comparison: Table | undefined): Block[] {
  const { chosen, nominal } = subject;
  const charted = measures.filter(({ role }) => role !== '' && role !== 'Traded off');
  const rival = chosen?.objective.rival;
  const amount = (value: number): string => subject.units.amount(value, chosen?.objective.standIn?.unit ?? '');
  const facts: Fact[] = [...question];
  if (rival) {
    const sums = `another route takes ${amount(rival.value)} where this one takes ${amount(rival.routeValue)}`;
    facts.push(['Greatest regret', `In the scenario “${rival.scenario}”, ${sums}.`]);
  }
  if (chosen?.waiting?.cost) {
    const waits = subject.units.amount(chosen.waiting.time, chosen.clock?.unit ?? '');
    facts.push(['Waiting', `Waits of ${waits} add ${numberText(chosen.waiting.cost)} to what is minimised.`]);
  }
  if (nominal) {
    const faults = nominal.violations.map(({ message }) => ` It ${subject.units.sentence(message)}.`).join('');
    facts.push(['Nominal route', `The best route if nothing is uncertain.${faults}`]);
  }
  return [
    ...(facts.length > 0 ? [{ kind: 'facts', facts } as const] : []),
    ...tableOr(comparison),
    ...charted.flatMap((measure) => chart(`${measure.label} on each route`, measureChart(subject, measure))),
    ...(charted.some(isUncertain)
      ? [note('A bar is solid up to a normal day, and open from there to the worst case.')]
      : []),
    ...chart('The distribution of outcomes', distributionChart(subject)),
  ];
}

function alternatives({ subject, tables }: Report): Block[] {
  if (!tables.routes) return [];
  const hasTwoAxes = (subject.plan.tradeOff?.length ?? 0) > 1;
  return [
    ...(hasTwoAxes ? chart('The routes of the trade-off', tradeOffChart(subject)) : []),
    ...abridged(tables.routes),
  ];
}

function schedule({ subject, tables }: Report): Block[] {
  if (!tables.schedule) return [];
  const { compared, places } = subject;
  const hasWindows = compared[0].schedule.some(({ open, close }) => open !== undefined || close !== undefined);
  const isCharted = hasWindows && places.length <= MOST_CHARTED_STOPS;
  return [
    ...(isCharted ? chart('Arrivals against their windows', scheduleChart(subject)) : []),
    ...tableOr(tables.schedule),
    ...(hasWindows
      ? [note('A window bounds the start of service. Slack is the time to spare in the worst case.')]
      : []),
  ];
}

function exposure({ subject, tables, risk }: Report): Block[] {
  const isCharted = risk && subject.compared.length > 0 && subject.compared.every(({ arcs }) => arcs.length > 0);
  const meaning = note(
    'Risk is the chance of a release times the people whom it would reach, added up along the route.',
  );
  const sites = tables.sites?.rows.length ? abridged(nearestFirst(tables.sites)) : [];
  return [
    ...(isCharted ? [...chart('Risk along each route', riskChart(subject, risk)), meaning] : []),
    ...titled('subheading', 'Riskiest stretches', tableOr(tables.stretches)),
    ...titled('subheading', 'People and sites exposed', tableOr(tables.people)),
    ...(tables.people
      ? [
          note(
            'People are estimated, and each counts once. Schools, hospitals and care homes count only where the map has them.',
          ),
        ]
      : []),
    ...titled('subheading', 'Sensitive sites, the nearest first', sites),
  ];
}

function nearestFirst(sites: Table): Table {
  return { ...sites, rows: sites.rows.toSorted((a, b) => Number(a.at(-1)) - Number(b.at(-1))) };
}

function designation({ subject: { chosen }, tables, risk }: Report): Block[] {
  if (!risk || !chosen) return [];
  if (!tables.designation) return [{ kind: 'text', text: 'There is no separate nominal route to compare with.' }];
  const text =
    'For information only: this is not an approval. US authorities apply this test before they designate a route, ' +
    'along with thirteen further factors. The nominal route stands here for the current one, and the ' +
    `${chosen.name === 'Robust route' ? 'robust route' : 'route reported on'} for the one proposed.`;
  return [{ kind: 'preface', text }, ...tableOr(tables.designation)];
}

function restrictions({ subject: { network, chosen }, tables }: Report): Block[] {
  const orNone = (table: Table | undefined, text: string): Block[] => tableOr(table, network.map && text);
  return [
    ...titled('subheading', 'Tunnels on the route', orNone(tables.tunnels, 'The map shows none.')),
    ...titled(
      'subheading',
      chosen ? 'Restrictions that force a detour' : 'Restrictions in the way',
      orNone(tables.restrictions, 'None was found.'),
    ),
    ...titled('subheading', 'The planner’s overrides', orNone(tables.overrides, 'None.')),
  ];
}

/** Each source is named once, above its values. They stay in the units in which a plan sets them. */
function assumptions(used: UsedAssumption[]): Block[] {
  return [...new Set(used.map(({ group }) => group))].flatMap((group) => {
    const members = used.filter((assumption) => assumption.group === group);
    const originOf = ({ source, status }: UsedAssumption): string =>
      status === 'Estimate' ? `${source}.` : `${source}. ${status}.`;
    const blocks = [...new Set(members.map(originOf))].flatMap((origin, index, { length }): Block[] => [
      { kind: 'preface', text: origin },
      {
        kind: 'values',
        continued: index < length - 1,
        facts: members
          .filter((assumption) => originOf(assumption) === origin)
          .map(({ label, value, unit }) => [label, unit === 'probability' ? String(value) : `${value} ${unit}`]),
      },
    ]);
    return titled('subheading', group, blocks);
  });
}

export function recordBlocks(facts: Fact[], provenance: Provenance, networkNotes: string[]): Block[] {
  const plan = JSON.stringify(provenance.plan, null, 1).replace(/\n */g, ' ');
  const text =
    'The plan is attached to this report as plan.json. Put it beside the files that it names and run ' +
    `“hedgeway report plan.json -o report.pdf”.${provenance.network ? ' The same checksum shows that the network is the same.' : ''}`;
  return [
    { kind: 'facts', facts },
    ...titled('subheading', 'Notes from reading the network', listOf(networkNotes)),
    ...titled('subheading', 'The plan', [{ kind: 'preface', text }]),
    ...(plan.length <= LONGEST_PRINTED_PLAN ? [{ kind: 'code', text: plan } as const] : []),
  ];
}
