<script setup lang="ts">
import type { NetworkSummary } from '../../engine/protocol';
import KnowledgeSection from '../criteria/knowledge-section.vue';
import KindMenu from '../kinds/kind-menu.vue';
import ExpertSection from './expert-section.vue';
import LimitsSection from './limits-section.vue';
import ObjectiveSection from './objective-section.vue';
import RoadsSection from './roads-section.vue';
import TruckSection from './truck-section.vue';
import UncertaintySection from './uncertainty-section.vue';
import WhereSection from './where-section.vue';

defineProps<{ summary: NetworkSummary }>();
</script>

<template>
  <aside aria-label="Trip">
    <KindMenu />
    <WhereSection />
    <TruckSection v-if="summary.isMap" />
    <KnowledgeSection :summary="summary" />
    <ObjectiveSection :summary="summary" />
    <LimitsSection :summary="summary" />
    <UncertaintySection :summary="summary" />
    <RoadsSection />
    <ExpertSection />
  </aside>
</template>
