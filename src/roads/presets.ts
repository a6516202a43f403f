import { InputError } from '../network/input-error';
import type { Load, Vehicle } from './truck';

export interface Preset<Figures> {
  key: string;
  label: string;
  figures: Omit<Figures, 'preset'>;
}

export const VEHICLE_PRESETS: readonly Preset<Vehicle>[] = [
  {
    key: 'eu-van',
    label: 'Van, 3.5 t (Europe)',
    figures: { height: 2.7, width: 2.05, length: 6, weight: 3.5, axleLoad: 2.2, axles: 2, maxSpeed: 120 },
  },
  {
    key: 'eu-light',
    label: 'Light truck, 7.5 t (Europe)',
    figures: { height: 3.4, width: 2.5, length: 8, weight: 7.5, axleLoad: 5, axles: 2, maxSpeed: 80 },
  },
  {
    key: 'eu-rigid',
    label: 'Rigid truck, 18 t (Europe)',
    figures: { height: 3.7, width: 2.55, length: 10, weight: 18, axleLoad: 11.5, axles: 2, maxSpeed: 80 },
  },
  {
    key: 'eu-rigid-tanker',
    label: 'Rigid tanker, 26 t (Europe)',
    figures: { height: 3.3, width: 2.55, length: 10, weight: 26, axleLoad: 11.5, axles: 3, maxSpeed: 80 },
  },
  {
    key: 'eu-tanker',
    label: 'Articulated tanker, 40 t (Europe)',
    figures: { height: 3.6, width: 2.55, length: 15, weight: 40, axleLoad: 11.5, axles: 5, maxSpeed: 80 },
  },
  {
    key: 'eu-articulated',
    label: 'Articulated truck, 40 t (Europe)',
    figures: { height: 4, width: 2.55, length: 16.5, weight: 40, axleLoad: 11.5, axles: 5, maxSpeed: 80 },
  },
  // US figures are rounded down, so that a truck built to a posted limit passes it.
  {
    key: 'us-box',
    label: 'Box truck, 26,000 lb (US)',
    figures: { height: 3.81, width: 2.59, length: 10.5, weight: 11.79, axleLoad: 7.93, axles: 2, maxSpeed: 105 },
  },
  {
    key: 'us-tanker',
    label: 'Tank semi-trailer, 80,000 lb (US)',
    figures: { height: 3.65, width: 2.59, length: 18.5, weight: 36.28, axleLoad: 9.07, axles: 5, maxSpeed: 105 },
  },
  {
    key: 'us-semi',
    label: '53 ft semi-trailer, 80,000 lb (US)',
    figures: { height: 4.11, width: 2.59, length: 22, weight: 36.28, axleLoad: 9.07, axles: 5, maxSpeed: 105 },
  },
];

export const LOAD_PRESETS: readonly Preset<Load>[] = [
  {
    key: 'petrol',
    label: 'Petrol in a tank',
    figures: { class: '3', unNumber: '1203', tunnelCode: 'D/E', carriage: 'tank', waterPolluting: true },
  },
  {
    key: 'diesel',
    label: 'Diesel or heating oil in a tank',
    figures: { class: '3', unNumber: '1202', tunnelCode: 'D/E', carriage: 'tank', waterPolluting: true },
  },
  {
    key: 'lpg',
    label: 'LPG in a tank',
    figures: { class: '2.1', unNumber: '1965', tunnelCode: 'B/D', carriage: 'tank', waterPolluting: false },
  },
  {
    key: 'chlorine',
    label: 'Chlorine in a tank',
    figures: { class: '2.3', unNumber: '1017', tunnelCode: 'C/D', carriage: 'tank', waterPolluting: true },
  },
  {
    key: 'ammonia',
    label: 'Anhydrous ammonia in a tank',
    figures: { class: '2.3', unNumber: '1005', tunnelCode: 'C/D', carriage: 'tank', waterPolluting: true },
  },
  {
    key: 'sulphuric-acid',
    label: 'Sulphuric acid in a tank',
    figures: { class: '8', unNumber: '1830', tunnelCode: 'E', carriage: 'tank', waterPolluting: true },
  },
  {
    key: 'explosives',
    label: 'Blasting explosives',
    figures: { class: '1.1', unNumber: '0081', tunnelCode: 'B1000C', carriage: 'packages', waterPolluting: true },
  },
  {
    key: 'packaged',
    label: 'Packaged flammable goods, such as paint',
    figures: { class: '3', unNumber: '1263', tunnelCode: 'D/E', carriage: 'packages', waterPolluting: true },
  },
];

/** Strict for each class, as its substances differ. A class without its division takes its strictest division's. */
const CAUTIOUS_TUNNEL_CODES: Readonly<Record<string, Load['tunnelCode']>> = {
  '1': 'B',
  '1.1': 'B1000C',
  '1.2': 'B1000C',
  '1.3': 'C',
  '1.4': 'E',
  '1.5': 'B1000C',
  '1.6': 'D',
  '2': 'B/D',
  '2.1': 'B/D',
  '2.2': 'C/E',
  '2.3': 'B/D',
  '3': 'C/E',
  '4': 'B',
  '4.1': 'B',
  '4.2': 'B/E',
  '4.3': 'B/E',
  '5': 'B',
  '5.1': 'B/E',
  '5.2': 'B',
  '6': 'C/D',
  '6.1': 'C/D',
  '6.2': 'E',
  '7': 'C',
  '8': 'C/D',
  '9': 'D/E',
};

/** The vehicle's own figures, and its preset's for the rest. */
export function resolveVehicle(vehicle: Vehicle | undefined): Vehicle | undefined {
  if (!vehicle) return undefined;
  const resolved = withPreset(vehicle, VEHICLE_PRESETS, 'vehicle');
  // Running part-loaded lowers a truck's weight, not its rating.
  const presetWeight = withPreset<Vehicle>({ preset: vehicle.preset }, VEHICLE_PRESETS, 'vehicle').weight;
  if (presetWeight) resolved.weightRating ??= Math.max(presetWeight, resolved.weight ?? 0);
  return resolved;
}

/** Each load with its preset filled in, its class in the form "3" or "1.1", and a tunnel code. */
export function resolveLoads(load: Load | Load[] | undefined): Load[] {
  return statedLoads(load).map((stated) => ({ ...stated, tunnelCode: stated.tunnelCode ?? cautiousCode(stated) }));
}

/** What `resolveLoads` has to assume. */
export function loadWarnings(load: Load | Load[] | undefined): string[] {
  return statedLoads(load)
    .filter((stated) => !stated.tunnelCode)
    .map(
      (stated) =>
        `The load${stated.class ? ` of class ${stated.class}` : ''} has no tunnel code, so the cautious code ` +
        `${cautiousCode(stated)} is assumed. Give the code from its transport document.`,
    );
}

function cautiousCode(load: Load): Load['tunnelCode'] {
  return load.class ? CAUTIOUS_TUNNEL_CODES[load.class] : 'B';
}

function statedLoads(load: Load | Load[] | undefined): Load[] {
  return (Array.isArray(load) ? load : load ? [load] : []).map((stated, index) => {
    const field = Array.isArray(load) ? `load[${index}]` : 'load';
    const filled = withPreset(stated, LOAD_PRESETS, field);
    filled.class &&= divisionOf(filled.class, field);
    return filled;
  });
}

/** Reads "Class 3" and "1.1D" too. */
function divisionOf(text: string, field: string): string {
  const division = /^(?:class|division)?\s*(\d(?:[.,]\d)?)\s*[a-z]{0,3}$/i.exec(text.trim())?.[1].replace(',', '.');
  if (division && division in CAUTIOUS_TUNNEL_CODES) return division;
  throw new InputError(`${field}.class: "${text}" is not a class of dangerous goods. Write one such as "3" or "1.1".`);
}

function withPreset<T extends { preset?: string }>(stated: T, presets: readonly Preset<T>[], field: string): T {
  if (stated.preset === undefined) return { ...stated };
  const preset = presets.find(({ key }) => key === stated.preset?.toLowerCase());
  if (!preset) {
    const keys = presets.map(({ key }) => key).join(', ');
    throw new InputError(`${field}.preset: there is no preset "${stated.preset}". The presets are ${keys}.`);
  }
  const filled = Object.assign({} as T, preset.figures);
  for (const key in stated) if (stated[key] !== undefined) filled[key] = stated[key];
  return filled;
}
