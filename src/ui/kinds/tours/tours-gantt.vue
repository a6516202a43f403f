<script setup lang="ts">
import { ArrowLeft } from 'lucide-vue-next';
import { computed } from 'vue';
import type { ToursResult } from '../../../engine/protocol';
import { timeScale, type ToursPlan, type WithRows } from '../../../plan/schema';
import { useMap } from '../../map/map-store';
import GanttCall from './gantt-call.vue';
import { useTours, type ShownTour } from './tours-store';

const props = defineProps<{ plan: WithRows<ToursPlan>; result: ToursResult }>();

const map = useMap();
const store = useTours();

const scale = computed(() => timeScale(store.selected ? [store.selected] : store.tours, props.result.clock.origin, 8));
/** As a percentage of the width. */
const at = computed(() => {
  const { start, end } = scale.value;
  return (time: number): number => 100 * Math.min(1, Math.max(0, (time - start) / (end - start)));
});

/** Each call has a lane under its tour's bar. A long tour uses them over again. */
const lanesOf = ({ legs }: ShownTour): number => Math.min(legs.length, 12);
</script>

<template>
  <div v-if="store.tours.length" class="gantt">
    <div class="head">
      <div class="row">
        <button v-if="store.selected" class="button add" @click="store.toggle(store.selected)">
          <ArrowLeft />All tours
        </button>
        <h2 class="grow clip">
          {{ store.selected?.name ?? (store.side === 'nominal' ? 'Nominal timetable' : 'Timetable') }}
        </h2>
        <span class="hint key"><i class="service" />Service</span>
        <span class="hint key"><i class="window" />Window</span>
        <span class="hint key"><i class="arrival" />Arrival, normal to worst</span>
      </div>
      <div class="axis" aria-hidden="true">
        <span v-for="tick in scale.ticks" :key="tick" class="hint figure" :style="{ left: `${at(tick)}%` }">{{
          store.time(tick)
        }}</span>
      </div>
    </div>

    <div class="body">
      <div class="grid" aria-hidden="true">
        <i v-for="tick in scale.ticks" :key="tick" :style="{ left: `${at(tick)}%` }" />
      </div>
      <template v-if="store.selected">
        <div
          v-for="(call, index) in store.selected.calls.slice(1)"
          :key="index"
          class="line single"
          v-bind="map.linked(store.linkOf(store.selected, call))"
        >
          <span class="clip name">{{ call.kind === 'stop' ? `${index + 1}. ` : '' }}{{ call.label }}</span>
          <div class="track"><GanttCall :tour="store.selected" :position="index + 1" :at="at" /></div>
        </div>
      </template>
      <template v-else>
        <div
          v-for="tour in store.tours"
          :key="tour.name"
          class="line"
          :class="{ hovered: store.pointed?.tour === tour }"
          @click="store.toggle(tour)"
        >
          <button
            class="clip name"
            v-bind="map.linked(tour.link)"
            :style="{ color: tour.colour }"
            :aria-label="`Timetable of ${tour.name}`"
          >
            {{ tour.name }}
          </button>
          <div class="track" :style="{ height: `${22 + 3 * lanesOf(tour)}px` }">
            <GanttCall
              v-for="position in tour.calls.length - 1"
              :key="position"
              :tour="tour"
              :position="position"
              :at="at"
              :lane="(position - 1) % lanesOf(tour)"
            />
          </div>
        </div>
      </template>
    </div>
  </div>
</template>

<style scoped>
.gantt {
  --names: 128px;
  --window: color-mix(in srgb, var(--ink-soft) 26%, var(--surface));
  margin-top: -10px;
}

.head {
  position: sticky;
  top: -10px;
  z-index: 2;
  padding-top: 4px;
  background: var(--surface);
}

.head .row {
  gap: 10px;
  height: 26px;
}

.key {
  white-space: nowrap;
}

.key i {
  display: inline-block;
  width: 14px;
  height: 8px;
  margin-right: 4px;
  border-radius: 2px;
}

.key .service {
  background: var(--series-0);
}

.key .window {
  background: var(--window);
}

.key .arrival {
  height: 3px;
  background: var(--ink);
  vertical-align: middle;
}

.axis {
  position: relative;
  height: 18px;
  margin-left: var(--names);
}

.axis span {
  position: absolute;
  font-size: 11px;
  translate: -50%;
}

.body {
  position: relative;
}

.grid {
  position: absolute;
  inset: 0 0 0 var(--names);
  pointer-events: none;
}

.grid i {
  position: absolute;
  height: 100%;
  border-left: 1px solid var(--line);
}

.line {
  display: grid;
  grid-template-columns: var(--names) minmax(0, 1fr);
  border-top: 1px solid var(--line);
  cursor: pointer;
}

.line.single {
  height: 21px;
  border-color: transparent;
  cursor: default;
}

.line.hovered {
  background: var(--surface-sunken);
}

.name {
  padding: 0 8px 0 0;
  border: 0;
  outline-offset: -2px;
  background: none;
  font-size: var(--text-small);
  line-height: 20px;
  text-align: left;
  cursor: inherit;
}

button.name {
  font-weight: 600;
}

.track {
  position: relative;
}
</style>
