<script setup lang="ts">
import type { StockResult } from '../../../engine/protocol';
import type { StockPlan, WithRows } from '../../../plan/schema';
import StockChart from './stock-chart.vue';

const MOST_CHARTS = 24;

defineProps<{ plan: WithRows<StockPlan>; result: StockResult }>();
</script>

<template>
  <div class="stack">
    <div class="row key">
      <h2 class="grow">Stock at the end of each period</h2>
      <span class="row hint"><i class="forecast" />As forecast</span>
      <span class="row hint"><i class="worst" />Worst case</span>
      <span class="row hint"><i class="range" />Possible range</span>
    </div>
    <div class="charts" :class="{ single: result.sites.length === 1 }">
      <StockChart
        v-for="site in result.sites.slice(0, MOST_CHARTS)"
        :key="site.name"
        :site="site"
        :levels="result.levels"
        :width="result.sites.length === 1 ? 620 : 210"
      />
    </div>
    <p v-if="result.sites.length > MOST_CHARTS" class="hint">The first {{ MOST_CHARTS }} sites are charted.</p>
  </div>
</template>

<style scoped>
.key {
  gap: 12px;
}

i {
  width: 14px;
  border-top: 2px solid var(--robust);
}

i.worst {
  border-top: 2px dashed var(--danger);
}

i.range {
  border-top-width: 10px;
  opacity: 0.2;
}

.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(190px, 1fr));
  gap: 12px;
}

.charts:not(.single) > * {
  max-height: 250px;
}
</style>
