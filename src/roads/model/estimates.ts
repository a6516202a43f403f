// Sentences that say which figures are estimates, and from what.
import { ASSUMPTIONS } from './assumptions';
import { impactRadius, lacksRadius } from './impact-radius';
import type { MapColumn, MapColumns } from './map-columns';

/** The columns that the model works each one out from. */
const PARTS: Partial<Record<MapColumn, MapColumn[]>> = {
  speed: ['time'],
  delay: ['time'],
  probabilityDeviation: ['probability'],
  consequenceDeviation: ['consequence'],
  risk: ['probability', 'consequence'],
  riskDeviation: ['probabilityDeviation', 'consequenceDeviation'],
};

const SENTENCES: Partial<Record<MapColumn, (model: MapColumns) => string[]>> = {
  time: timeSentences,
  delay: () => ['Delays are estimated from road class and how urban the road is, not from traffic data.'],
  probability: probabilitySentences,
  consequence: peopleSentences,
  clearance: clearanceSentences,
};

export function estimatesOf(model: MapColumns, names: readonly MapColumn[]): string[] {
  const arcCount = model.network.tail.length;
  const sentences = (name: MapColumn): string[] => {
    const given = arcsGiven(model, name);
    if (given === arcCount) return [];
    const own = SENTENCES[name]?.(model) ?? [];
    const replaced =
      given > 0 ? [`Your own values of ${name} replace the estimate on ${ofAllArcs(model, given)}.`] : [];
    return [...(PARTS[name] ?? []).flatMap(sentences), ...own, ...replaced];
  };
  return [...new Set(names.flatMap(sentences))];
}

function timeSentences(model: MapColumns): string[] {
  const speeds = arcsGiven(model, 'speed') > 0 ? 'your own speeds, ' : '';
  const sentences = [
    `Travel times are estimated from ${speeds}speed limits, road classes and the vehicle’s top speed.`,
  ];
  const unreadable = model.unreadable().speeds;
  if (unreadable > 0) {
    sentences.push(`The speed limit cannot be read on ${ofAllArcs(model, unreadable)}; the class’s speed is used.`);
  }
  return sentences;
}

function probabilitySentences(model: MapColumns): string[] {
  const { assumed } = model.inputs;
  const unconfirmed = ASSUMPTIONS.some(
    ({ key, value, status }) =>
      /^(accidents|release)\./.test(key) && status === 'unconfirmed' && assumed[key] === value,
  );
  const rates = unconfirmed ? 'unconfirmed US rates of 1993' : 'rates';
  const sentences = [`Release probabilities are estimated from ${rates} by road type; use them to rank routes.`];
  const counted = arcsGiven(model, 'accidents');
  if (counted > 0) {
    const years = assumed['counts.years'];
    sentences.push(`Accident counts, taken to cover ${years} years, adjust the rates on ${ofAllArcs(model, counted)}.`);
  }
  return sentences;
}

function peopleSentences(model: MapColumns): string[] {
  const { loads, assumed } = model.inputs;
  if (lacksRadius(loads)) return ['People are not counted: a class 7 load needs its own impact radius.'];
  const { layer, buildings, streets } = model.peopleCounts();
  const lead = `People within ${formatCount(impactRadius(loads, assumed))} m of the road are estimated from`;
  const percent = (part: number): string =>
    `${Math.min(99, Math.max(1, Math.round((100 * part) / (buildings + streets))))}%`;
  let fromMap = buildings > 0 ? 'buildings' : 'residential streets';
  if (buildings > 0 && streets > 0) {
    fromMap = `buildings (${percent(buildings)}) and, where few are mapped, residential streets (${percent(streets)})`;
  }

  const sentences: string[] = [];
  const { population } = model.network;
  if (population) {
    sentences.push(`${lead} the population layer ${population.file}.`);
    if (buildings + streets > 0) sentences.push(`Outside the layer’s coverage, they are estimated from ${fromMap}.`);
  } else if (layer + buildings + streets > 0) {
    sentences.push(`${lead} ${fromMap}, as there is no population layer.`);
  } else {
    sentences.push(
      `${lead} a flat ${assumed['people.least']} per km², as the map has no buildings or residential streets.`,
    );
  }
  if (loads.length === 0)
    sentences.push('No dangerous load is stated, so the radius is that of a mixed or unknown load.');
  return sentences;
}

function clearanceSentences(model: MapColumns): string[] {
  const unknown = model.unreadable().clearances;
  const also = unknown > 0 ? `, and where its size cannot be read (${ofAllArcs(model, unknown)})` : '';
  return [`Clearance is taken as ${model.inputs.assumed['clearance.open']} m where no height limit is mapped${also}.`];
}

function arcsGiven(model: MapColumns, name: string): number {
  if (!model.inputs.given(name)) return 0;
  const given = model.given(name);
  return model.network.tail.reduce((count, _, arc) => count + Number(!Number.isNaN(given(arc))), 0);
}

function ofAllArcs(model: MapColumns, count: number): string {
  return `${formatCount(count)} of ${formatCount(model.network.tail.length)} arcs`;
}

function formatCount(count: number): string {
  return count.toLocaleString('en-GB');
}
