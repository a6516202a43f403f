// Every default of the delay and risk model, with where it comes from. A plan's `assumptions` replace them by key.
import { InputError } from '../../network/input-error';
import { ROAD_CLASSES, type RoadClass } from '../../network/road-class';

export interface Assumption {
  key: string;
  label: string;
  group: string;
  value: number;
  unit: string;
  source: string;
  /** `confirmed` was seen in the source; `unconfirmed` is attributed to it, but was not checked against it. */
  status: 'confirmed' | 'unconfirmed' | 'estimate';
  min: number;
  max: number;
}

/** The value of every assumption, by key. */
export type Assumed = Readonly<Record<string, number>>;

type Origin = Pick<Assumption, 'source' | 'status'>;
type Scale = Pick<Assumption, 'unit' | 'min' | 'max'>;
type Row = [key: string, label: string, value: number, scale: Scale, origin?: Origin];

const OWN: Origin = { source: 'Hedgeway’s own estimate', status: 'estimate' };
const HARWOOD: Origin = {
  source: 'Harwood, Viner and Russell (1993), Journal of Transportation Engineering 119(2)',
  status: 'unconfirmed',
};
const FHWA: Origin = { source: 'FHWA guidelines for designating hazmat routes (1996)', status: 'unconfirmed' };
const guidebook = (guide: string): Origin => ({
  source: `Emergency Response Guidebook, guide ${guide}: isolation distance in a fire (from a transcription)`,
  status: 'confirmed',
});

const scale = (unit: string, min = 0, max = 1e6): Scale => ({ unit, min, max });
const SPEED = scale('km/h', 1, 300);
const RADIUS = scale('m', 1, 50_000);
const SHARE = scale('× nominal', 0, 100);

const CLASS_FIGURES: Record<RoadClass, { speed: number[]; delay: number[]; trucks: number }> = {
  motorway: { speed: [90, 80], delay: [0.4, 1.6], trucks: 4000 },
  trunk: { speed: [75, 60], delay: [0.35, 1.3], trucks: 1500 },
  primary: { speed: [65, 45], delay: [0.3, 1.1], trucks: 800 },
  secondary: { speed: [60, 42], delay: [0.25, 0.7], trucks: 400 },
  tertiary: { speed: [50, 38], delay: [0.2, 0.4], trucks: 150 },
  unclassified: { speed: [40, 30], delay: [0.15, 0.3], trucks: 50 },
  residential: { speed: [30, 25], delay: [0.15, 0.2], trucks: 20 },
  living_street: { speed: [7, 7], delay: [0.15, 0.2], trucks: 5 },
  service: { speed: [15, 15], delay: [0.15, 0.2], trucks: 10 },
};

/** Truck accidents per million vehicle-miles, and the share of them with a release. */
const ROAD_TYPES: [key: string, label: string, accidents: number, release: number][] = [
  ['twoLane.rural', 'Rural two-lane', 2.19, 0.086],
  ['undivided.rural', 'Rural multilane undivided', 4.49, 0.081],
  ['divided.rural', 'Rural multilane divided', 2.15, 0.082],
  ['freeway.rural', 'Rural freeway', 0.64, 0.09],
  ['twoLane.urban', 'Urban two-lane', 8.66, 0.069],
  ['undivided.urban', 'Urban multilane undivided', 13.92, 0.055],
  ['divided.urban', 'Urban multilane divided', 12.47, 0.062],
  ['oneWay.urban', 'Urban one-way', 9.7, 0.056],
  ['freeway.urban', 'Urban freeway', 2.18, 0.062],
];

const labelOf = (name: RoadClass): string => name[0].toUpperCase() + name.slice(1).replace('_', ' ');

function byClassAndArea(figure: 'speed' | 'delay', unit: Scale): Row[] {
  return ROAD_CLASSES.flatMap((name) =>
    ['rural', 'urban'].map((area, i): Row => [
      `${figure}.${name}.${area}`,
      `${labelOf(name)}, ${area}`,
      CLASS_FIGURES[name][figure][i],
      unit,
    ]),
  );
}

const GROUPS: Record<string, Row[]> = {
  Speed: [
    ['speed.top', 'Top speed of a vehicle that states none', 90, SPEED],
    ['speed.zone.urban', 'Limit of an urban zone code', 50, SPEED],
    ['speed.zone.rural', 'Limit of a rural zone code', 70, SPEED],
    ['speed.zone.walk', 'Walking pace', 7, SPEED],
    ...byClassAndArea('speed', SPEED),
  ],
  Delay: byClassAndArea('delay', scale('× travel time', 0, 100)),
  'Urban and rural': [
    ['urban.from', 'Street density up to which a place is rural', 3, scale('km per km²')],
    ['urban.to', 'Street density from which a place is urban', 7, scale('km per km²')],
  ],
  'Accident rate': [
    ...ROAD_TYPES.map(([key, label, rate]): Row => [
      `accidents.${key}`,
      label,
      rate,
      scale('per million truck-miles'),
      HARWOOD,
    ]),
    ['accidents.deviation', 'Deviation of the probability', 1, SHARE],
  ],
  'Release in an accident': ROAD_TYPES.map(([key, label, , release]): Row => [
    `release.${key}`,
    label,
    release,
    scale('probability', 0, 1),
    HARWOOD,
  ]),
  'Accident counts': [
    ['counts.years', 'Period that the counts cover', 5, scale('years', 0.01, 100)],
    ['counts.prior', 'Traffic at which counts and class rate weigh the same', 1, scale('million trucks', 0.001)],
    ...ROAD_CLASSES.map((name): Row => [
      `counts.trucks.${name}`,
      labelOf(name),
      CLASS_FIGURES[name].trucks,
      scale('trucks a day'),
    ]),
  ],
  'Impact radius': [
    ['radius.explosive', 'Explosives (class 1)', 1600, RADIUS, FHWA],
    ['radius.flammableGas', 'Flammable gas (2.1)', 800, RADIUS, FHWA],
    ['radius.toxic', 'Toxic gas or substance (2.3, 6.1)', 8000, RADIUS, FHWA],
    ['radius.flammableLiquid', 'Flammable liquid (3)', 800, RADIUS, guidebook('128')],
    ['radius.reactive', 'Flammable solid, oxidiser or corrosive (4, 5, 8)', 800, RADIUS, FHWA],
    ['radius.unknown', 'Mixed, unknown or other', 800, RADIUS, guidebook('111')],
  ],
  People: [
    ['people.layerReach', 'A population layer covers places this near its data', 750, scale('m', 100, 50_000)],
    ['people.enoughBuildings', 'Buildings are used where there are this many', 15, scale('per km of street')],
    ['people.floorArea', 'Floor area of a home or office', 80, scale('m² a person', 1)],
    ['people.workArea', 'Floor area of a works, warehouse or shop', 150, scale('m² a person', 1)],
    ['people.levels', 'Levels of a building that states none', 2, scale('levels', 1, 200)],
    ['people.footprint', 'Footprint of a building mapped as a point', 100, scale('m²')],
    ['people.street.rural', 'People along a rural residential street', 50, scale('per km')],
    ['people.street.urban', 'People along an urban residential street', 350, scale('per km')],
    ['people.otherStreet', 'People along another urban street', 150, scale('per km')],
    ['people.least', 'Least density anywhere', 5, scale('per km²', 0.001)],
    ['people.deviation.layer', 'Deviation of people from a population layer', 0.3, SHARE],
    ['people.deviation.buildings', 'Deviation of people from buildings', 0.6, SHARE],
    ['people.deviation.streets', 'Deviation of people from streets', 1, SHARE],
  ],
  Clearance: [['clearance.open', 'Clearance of a road with no height limit', 10, scale('m', 1, 1000)]],
};

export const ASSUMPTIONS: readonly Assumption[] = Object.entries(GROUPS).flatMap(([group, rows]) =>
  rows.map(([key, label, value, range, origin = OWN]) => ({ key, label, group, value, ...range, ...origin })),
);

const DEFAULTS: Assumed = Object.fromEntries(ASSUMPTIONS.map(({ key, value }) => [key, value]));

/** The defaults, with a plan's values in their place. */
export function resolveAssumptions(changes?: Assumed): Assumed {
  if (!changes) return DEFAULTS;
  for (const [key, value] of Object.entries(changes)) {
    const assumption = ASSUMPTIONS.find((candidate) => candidate.key === key);
    if (!assumption) throw new InputError(`assumptions: there is no assumption "${key}". ${keysLike(key)}`);
    const { min, max, unit } = assumption;
    if (!(value >= min && value <= max)) {
      throw new InputError(`assumptions: "${key}" is ${value}, but must be from ${min} to ${max} (${unit}).`);
    }
  }
  const assumed = { ...DEFAULTS, ...changes };
  if (assumed['urban.from'] >= assumed['urban.to']) {
    throw new InputError('assumptions: "urban.from" must be less than "urban.to".');
  }
  return assumed;
}

function keysLike(wanted: string): string {
  const familyOf = (key: string): string => key.split('.')[0].toLowerCase();
  const keys = ASSUMPTIONS.map(({ key }) => key);
  const family = keys.filter((key) => familyOf(key) === familyOf(wanted));
  if (family.length > 0) return `The keys like it are ${family.join(', ')}.`;
  return `Keys begin with ${[...new Set(keys.map(familyOf))].join(', ')}.`;
}
