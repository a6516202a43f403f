<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../../engine/protocol';
import { useMap } from '../../map/map-store';
import { useTours } from './tours-store';

/** Shares of the longer side. */
const [MARGIN, DOT] = [0.04, 0.011];

const map = useMap();
const store = useTours();

/** North is up, and an SVG's y runs down. */
const flipped = ([x, y]: Point): Point => [x, -y];
const centre = (point: Point): { cx: number; cy: number } => ({ cx: point[0], cy: -point[1] });

const unserved = computed(() => store.shown?.unserved ?? []);
const frame = computed(() => {
  const points = [...store.tours.flatMap(({ calls }) => calls), ...unserved.value].map(({ point }) => flipped(point));
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values) - Math.min(...values)];
  });
  const side = Math.max(width, height) || 1;
  const margin = MARGIN * side;
  return { box: [left - margin, top - margin, width + 2 * margin, height + 2 * margin].join(' '), dot: DOT * side };
});
</script>

<template>
  <svg v-if="store.tours.length" class="plot" :viewBox="frame.box" role="img" aria-label="The tours, as straight lines">
    <g
      v-for="tour in store.tours"
      :key="tour.name"
      :class="{ faint: store.selected && tour !== store.selected, pointed: store.pointed?.tour === tour }"
      :style="{ color: tour.colour }"
      @click="store.toggle(tour)"
    >
      <polyline v-bind="map.linked(tour.link)" :points="tour.calls.map(({ point }) => flipped(point)).join(' ')" />
      <circle
        v-for="(call, position) in tour.calls"
        :key="position"
        v-bind="{ ...centre(call.point), ...map.linked(store.linkOf(tour, call)) }"
        :class="{ depot: call.kind !== 'stop' }"
        :r="frame.dot * (call.kind === 'stop' ? 1 : 2)"
      >
        <title>{{ store.describe(tour, call) }}</title>
      </circle>
    </g>
    <circle
      v-for="{ id, label, point, reason } in unserved"
      :key="id"
      v-bind="centre(point)"
      class="unserved"
      :r="frame.dot"
    >
      <title>{{ label }} is not served. {{ reason }}</title>
    </circle>
  </svg>
</template>

<style scoped>
.plot {
  width: 100%;
  height: 100%;
  border-inline: 1px solid var(--line);
}

g {
  cursor: pointer;
}

polyline,
circle {
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}

polyline {
  fill: none;
  stroke: currentcolor;
}

circle {
  fill: currentcolor;
}

.depot {
  fill: var(--ink);
}

.unserved {
  fill: none;
  stroke: var(--danger);
}

.faint {
  opacity: 0.2;
}

.pointed polyline {
  stroke-width: 3.5;
}

circle.hovered {
  stroke: var(--ink);
  stroke-width: 3;
}
</style>
