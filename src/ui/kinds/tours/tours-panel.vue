<script setup lang="ts">
import { MapPin, Target, Truck } from 'lucide-vue-next';
import { computed } from 'vue';
import type { NetworkSummary } from '../../../engine/protocol';
import {
  LOAD_PRESETS,
  STOP_LIST,
  stopIds,
  stopLabel,
  VEHICLE_LIST,
  VEHICLE_PRESETS,
  vehicleIds,
} from '../../../plan/schema';
import type { Moment, RowList, StopRow, ToursPlan, VehicleRow, WithRows } from '../../../plan/schema';
import CheckField from '../../controls/check-field.vue';
import NumberField from '../../controls/number-field.vue';
import PanelSection from '../../controls/panel-section.vue';
import SelectField from '../../controls/select-field.vue';
import { formatNumber } from '../../format/amounts';
import { localTime } from '../../format/clock';
import { useNetwork } from '../../importing/network-store';
import { usePlan } from '../../trip/plan-store';
import RoadsSection from '../../trip/roads-section.vue';
import TruckSection from '../../trip/truck-section.vue';
import EffortSection from '../effort-section.vue';
import RowsSection from '../rows/rows-section.vue';
import type { NamedMethods } from '../view';
import DelaysSection from './delays-section.vue';
import DepotSection from './depot-section.vue';

const MAP_OBJECTIVES = ['time', 'length', 'risk'];
const METHODS: NamedMethods<ToursPlan> = {
  'local-search': 'Local search only (quick)',
  'set-partitioning': 'Set partitioning',
  'scenario-generation': 'Scenario generation',
  'path-cuts': 'Path cuts',
};

const props = defineProps<{ plan: WithRows<ToursPlan>; summary: NetworkSummary }>();

const network = useNetwork();
const store = usePlan();
const { set } = store;

const vehicles = computed(() => props.plan.vehicles ?? []);
const stops = computed(() => props.plan.stops ?? []);
const names = computed(() => ({ vehicles: vehicleIds(vehicles.value), stops: stopIds(stops.value) }));
const objective = computed(() => props.plan.minimize?.of ?? props.plan.clock?.of ?? 'time');
const objectives = computed(() =>
  network.columnOptions.filter(({ value }) => !props.summary.isMap || MAP_OBJECTIVES.includes(value)),
);
const clockUnit = computed(() => network.unit(props.plan.clock?.of ?? 'time'));

/** The truck and load may have come from the last plan, and their section is out of sight. */
const usualTruck = computed(() => {
  const { vehicle, load = [] } = props.plan;
  const named = (presets: readonly { key: string; label: string }[], preset: string | undefined): string | undefined =>
    presets.find(({ key }) => key === preset?.toLowerCase())?.label;
  const loads = [load].flat().map(({ preset }) => named(LOAD_PRESETS, preset) ?? 'Dangerous goods');
  return [...(vehicle ? [named(VEHICLE_PRESETS, vehicle.preset) ?? 'Own figures'] : []), ...loads].join(' · ');
});

/** With this network's units, and without the trucks that a plain table takes no account of. */
function fitted(list: RowList): RowList {
  const units: Record<string, string> = { service: clockUnit.value, fixedCost: network.unit(objective.value) };
  const columns = list.columns.filter(({ type }) => props.summary.isMap || (type !== 'vehicle' && type !== 'load'));
  return { ...list, columns: columns.map((column) => ({ ...column, unit: units[column.key] })) };
}

function spanText(open: Moment | undefined, close: Moment | undefined): string {
  const { draft } = store;
  const isDated = typeof draft.depart === 'string';
  const [from, to] = [open, close].map((moment) =>
    moment !== undefined && isDated ? localTime(moment, draft).slice(11) : String(moment ?? ''),
  );
  return from && to ? `${from}–${to}` : from ? `from ${from}` : to && `by ${to}`;
}

function describeVehicle({ count = 1, capacity, shiftStart, shiftEnd }: VehicleRow, row: number) {
  const detail = [capacity !== undefined && `carries ${formatNumber(capacity)}`, spanText(shiftStart, shiftEnd)];
  return { name: `${count} × ${names.value.vehicles[row]}`, detail: detail.filter(Boolean).join(' · ') };
}

function describeStop(stop: StopRow, row: number) {
  const detail = [stop.demand && formatNumber(stop.demand), spanText(stop.open, stop.close)];
  return { name: stopLabel(stop, names.value.stops[row]), detail: detail.filter(Boolean).join(' · ') };
}

function nextVehicle(): VehicleRow {
  let number = vehicles.value.length + 1;
  while (names.value.vehicles.includes(`Type ${number}`)) number++;
  return { ...vehicles.value.at(-1), id: `Type ${number}`, count: 1 };
}

function nextStop(): Partial<StopRow> {
  const { demand, service } = stops.value.at(-1) ?? {};
  return { demand, service };
}
</script>

<template>
  <div>
    <template v-if="!plan.solomon">
      <DepotSection :plan="plan" :folded="plan.depot !== undefined" />
      <RowsSection
        title="Fleet"
        :icon="Truck"
        :list="fitted(VEHICLE_LIST)"
        :rows="vehicles"
        :start="nextVehicle"
        :describe="describeVehicle"
      >
        <p v-if="summary.isMap && usualTruck" class="hint">
          Unless a vehicle has its own: {{ usualTruck }}. Change this under “Vehicle and load”.
        </p>
      </RowsSection>
      <RowsSection
        title="Stops"
        :icon="MapPin"
        :list="fitted(STOP_LIST)"
        :rows="stops"
        :start="nextStop"
        :describe="describeStop"
      />
    </template>
    <DelaysSection :plan="plan" />
    <PanelSection
      title="What to minimise"
      :icon="Target"
      :gist="plan.solomon ? 'Distance' : network.label(objective)"
      folded
    >
      <SelectField
        v-if="!plan.solomon"
        label="Over all tours"
        :value="objective"
        :options="objectives"
        @change="set(['minimize'], { of: $event })"
      />
      <NumberField
        label="Allow late arrivals, at a cost of"
        :unit="`${network.unit(objective)} per ${clockUnit || 'unit'} late`"
        placeholder="Never"
        :min="0"
        :value="plan.lateCost"
        @change="set(['lateCost'], $event)"
      />
      <CheckField
        label="Least lateness first, whatever it costs"
        :value="plan.latenessFirst"
        @change="set(['latenessFirst'], $event || undefined)"
      />
    </PanelSection>
    <template v-if="!plan.solomon">
      <TruckSection v-if="summary.isMap" />
      <RoadsSection />
    </template>
    <EffortSection :methods="METHODS">
      <NumberField label="Seed" whole :min="0" :max="2 ** 31" :value="plan.seed" @change="set(['seed'], $event)" />
    </EffortSection>
  </div>
</template>
