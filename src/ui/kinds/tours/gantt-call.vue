<script setup lang="ts">
import { computed } from 'vue';
import { departureFrom, hasWindow, isLate } from '../../../plan/schema';
import { useMap } from '../../map/map-store';
import { useTours, type ShownTour } from './tours-store';

/** The drive to one call, and the call. With a `lane`, its window and arrival lie in that lane under the rest. */
const props = defineProps<{ tour: ShownTour; position: number; at: (time: number) => number; lane?: number }>();

const map = useMap();
const store = useTours();

const call = computed(() => props.tour.calls[props.position]);
const link = computed(() => store.linkOf(props.tour, call.value));
const isPointed = computed(() => map.hovered === link.value);
const text = computed(() => store.describe(props.tour, call.value));

function span(from: number, to: number): Record<string, string> {
  return { left: `${props.at(from)}%`, width: `${props.at(to) - props.at(from)}%` };
}
</script>

<template>
  <div
    class="call"
    :class="{ laned: lane !== undefined, pointed: isPointed, late: isLate(call) }"
    :style="{ '--colour': tour.colour, '--lane': lane }"
    role="img"
    :aria-label="text"
    :title="text"
    @mouseenter="map.hovered = link"
    @mouseleave="map.hovered = undefined"
  >
    <i v-if="hasWindow(call)" class="window" :style="span(call.open ?? -Infinity, call.close ?? Infinity)" />
    <i class="drive" :style="span(departureFrom(tour.calls[position - 1]), call.earliest)" />
    <i v-if="call.wait" class="wait" :style="span(call.earliest, call.earliest + call.wait)" />
    <i class="service" :style="span(call.earliest + call.wait, departureFrom(call))">
      <b v-if="call.kind === 'stop' && lane !== undefined">{{ position }}</b>
    </i>
    <i class="arrival" :style="span(call.earliest, call.latest)" />
  </div>
</template>

<style scoped>
i {
  position: absolute;
  top: 10px;
  border-radius: 2px;
  translate: 0 -50%;
}

.window {
  height: 17px;
  background: var(--window);
}

.drive {
  height: 2px;
  background: var(--colour);
}

.wait {
  border-top: 2px dotted var(--colour);
}

.service {
  container-type: inline-size;
  min-width: 2px;
  height: 11px;
  background: var(--colour);
}

b {
  display: block;
  color: var(--surface);
  font-size: 10px;
  font-style: normal;
  line-height: 14px;
  text-align: center;
}

@container (width < 12px) {
  b {
    display: none;
  }
}

.arrival {
  min-width: 3px;
  height: 4px;
  outline: 1px solid var(--surface);
  background: var(--ink);
}

.laned .service {
  height: 14px;
}

.laned :is(.window, .arrival) {
  top: calc(21px + 3px * var(--lane));
  height: 2px;
  outline: 0;
}

.laned.pointed .window {
  z-index: 1;
  height: 7px;
  background: color-mix(in srgb, var(--colour) 40%, var(--surface));
}

.laned:is(.pointed, .late) .arrival {
  z-index: 1;
  height: 4px;
}

.late .arrival {
  background: var(--danger);
}

.laned.late .service {
  outline: 2px solid var(--danger);
  outline-offset: 1px;
}

.laned.pointed .service {
  outline: 2px solid var(--ink);
  outline-offset: 1px;
}
</style>
