<script setup lang="ts">
import * as L from 'leaflet';
import { onUnmounted, watchEffect } from 'vue';
import type { Point } from '../../engine/protocol';
import { useMap } from './map-store';
import { useSurface } from './map-surface';

const props = defineProps<{ point: Point; text: string; link: string; movable?: boolean; raised?: boolean }>();
const emit = defineEmits<{ move: [point: Point]; choose: [] }>();

const map = useMap();
const surface = useSurface();
// Vue fills the element, so no text ever reaches Leaflet.
const element = document.createElement('div');
const marker = L.marker(surface.latLng(props.point), {
  icon: L.divIcon({ html: element, className: 'map-marker', iconSize: [0, 0] }),
  draggable: props.movable,
  autoPan: true,
  keyboard: false,
}).addTo(surface.map);

marker.on({
  click: () => emit('choose'),
  mouseover: () => (map.hovered = props.link),
  mouseout: () => (map.hovered = undefined),
  dragend() {
    emit('move', surface.point(marker.getLatLng()));
    // A drag that ends at the same node changes nothing, and must still snap back.
    marker.setLatLng(surface.latLng(props.point));
  },
});

let placed = String(props.point);
watchEffect(() => {
  // Only a real move, so that a result arriving mid-drag does not pull the marker away.
  if (placed !== String(props.point)) marker.setLatLng(surface.latLng(props.point));
  placed = String(props.point);
});
watchEffect(() =>
  marker.setZIndexOffset(
    map.hovered === props.link ? 20_000 : (props.movable ? 10_000 : 0) + (props.raised ? 5_000 : 0),
  ),
);
onUnmounted(() => marker.remove());
</script>

<template>
  <Teleport :to="element">
    <div class="marker-body" :class="{ hovered: map.hovered === link }" role="img" :aria-label="text"><slot /></div>
    <div v-if="map.hovered === link" class="floating marker-tip" role="tooltip">{{ text }}</div>
  </Teleport>
</template>
