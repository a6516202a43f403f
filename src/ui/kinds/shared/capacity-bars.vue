<script setup lang="ts">
import { computed } from 'vue';
import type { CapacityLoad, SharedResult } from '../../../engine/protocol';
import { TRUCKS } from '../../../plan/schema';
import { counted, formatNumber, shownUnit } from '../../format/amounts';
import { useMap } from '../../map/map-store';
import { useSettings } from '../../shell/settings-store';

const MOST_SHOWN = 60;

const props = defineProps<{ result: SharedResult }>();
const map = useMap();
const settings = useSettings();

const rows = computed(() => {
  const { capacities, loads, closest, nominal } = props.result;
  const keyOf = ({ capacity, period }: CapacityLoad): string => `${capacity} ${period}`;
  const [planned, alone] = [closest?.loads ?? loads, nominal?.loads ?? []].map(
    (list) => new Map(list.map((load) => [keyOf(load), load])),
  );
  const all = [...new Map([...alone, ...planned])].map(([key, { capacity, period = 0, when }]) => {
    const { name, unit, max } = capacities[capacity];
    const [used, wanted] = [planned, alone].map((own) => own.get(key)?.used ?? 0);
    const width = (amount: number): string => `${(100 * amount) / (Math.max(max, used, wanted) || 1)}%`;
    const figure = (amount: number): string => formatNumber(amount * shownUnit(unit, settings.units).factor);
    return {
      key,
      capacity,
      period,
      name,
      when,
      fullness: Math.max(used, wanted) / (max || Number.EPSILON),
      isOver: planned.get(key)?.isOver,
      text: `${figure(used)} of ${unit === TRUCKS ? counted(max, 'truck') : settings.amount(max, unit)}`,
      wanted: figure(wanted),
      widths: { used: width(used), wanted: width(wanted), max: width(max) },
    };
  });
  const fullest = all.toSorted((a, b) => b.fullness - a.fullness).slice(0, MOST_SHOWN);
  return {
    shown: fullest.sort((a, b) => a.capacity - b.capacity || a.period - b.period),
    left: all.length - fullest.length,
  };
});
</script>

<template>
  <ul class="stack" aria-label="Use of the capacities">
    <li v-for="row in rows.shown" :key="row.key" v-bind="map.linked(`capacities-${row.capacity}`)">
      <div class="row">
        <span class="grow clip"
          >{{ row.name }} <span class="hint figure">{{ row.when }}</span></span
        >
        <span class="figure" :class="{ bad: row.isOver }">{{ row.text }}</span>
      </div>
      <div
        class="bars"
        role="img"
        :aria-label="`${row.wanted} on own best routes`"
        :title="`${row.wanted} on own best routes`"
      >
        <i class="used" :class="{ over: row.isOver }" :style="{ width: row.widths.used }" />
        <i class="wanted" :style="{ width: row.widths.wanted }" />
        <b :style="{ left: row.widths.max }" />
      </div>
    </li>
  </ul>
  <p v-if="!rows.shown.length" class="hint">No truck uses a road that has a capacity.</p>
  <p v-else class="hint">
    The thick bar is {{ result.closest ? 'the closest plan found' : 'this plan' }}, the thin one every truck on its own
    best route, and the upright line the capacity.
    <template v-if="rows.left">The report has {{ rows.left }} less full ones.</template>
  </p>
</template>

<style scoped>
.bars {
  position: relative;
  display: grid;
  gap: 2px;
  margin: 4px 2px 0 0;
  background: linear-gradient(var(--surface-hover) 8px, transparent 0);
}

i {
  height: 8px;
  border-radius: 2px;
  background: var(--robust);
}

i.over {
  background: var(--danger);
}

i.wanted {
  height: 3px;
  background: var(--nominal);
}

b {
  position: absolute;
  inset-block: -2px;
  border-left: 2px solid var(--ink);
}
</style>
