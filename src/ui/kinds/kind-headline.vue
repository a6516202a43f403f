<script setup lang="ts">
import { CircleAlert, ShieldCheck } from 'lucide-vue-next';
import { computed } from 'vue';
import { kindStatus, type KindResult } from '../../engine/protocol';
import { useSolve } from '../compare/solve-store';
import { gapSentence } from '../compare/verdict';
import { counted } from '../format/amounts';

const props = defineProps<{ result: KindResult; isFinal: boolean }>();
const solve = useSolve();
const verdict = computed(() => kindStatus(props.result));
</script>

<template>
  <div class="stack headline">
    <div class="stack" :role="isFinal ? 'status' : undefined">
      <div class="row">
        <span class="badge" :class="verdict.tone">
          <component :is="verdict.tone === 'good' ? ShieldCheck : CircleAlert" />{{ verdict.title }}
        </span>
        <span class="grow" />
        <span v-if="result.warnings.length" class="badge warning">{{
          counted(result.warnings.length, 'warning')
        }}</span>
      </div>
      <p v-if="result.summary" class="summary">{{ result.summary }}</p>
      <p v-if="isFinal && result.reason">{{ result.reason }}</p>
    </div>
    <p v-if="isFinal && result.status === 'feasible' && result.value !== null && result.bound !== null" class="hint">
      {{ gapSentence(result.value, result.bound, 'plan') }}
    </p>
    <button v-if="isFinal && result.status === 'unknown'" class="button" @click="solve.run">Search again</button>
  </div>
</template>

<style scoped>
.headline {
  padding: 14px var(--gutter);
  border-bottom: 1px solid var(--line);
  overflow-wrap: anywhere;
}

.summary {
  font-size: 14px;
  font-weight: 500;
}

.badge .lucide {
  width: 13px;
  height: 13px;
}
</style>
