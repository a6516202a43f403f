<script setup lang="ts">
import { CircleAlert, ShieldCheck } from 'lucide-vue-next';
import { computed } from 'vue';
import { plainReason, ROUTE_STATUSES, withoutFieldNames, type Remedy, type Result } from '../../engine/protocol';
import TermHelp from '../controls/term-help.vue';

import { counted } from '../format/amounts';
import { useSettings } from '../shell/settings-store';
import { assigned } from '../trip/draft';
import { usePlan } from '../trip/plan-store';
import { useSolve } from './solve-store';
import { gapSentence } from './verdict';

const props = defineProps<{ result: Result }>();
const plan = usePlan();
const settings = useSettings();
const solve = useSolve();
const reason = computed(() =>
  plainReason(props.result)
    .split(/(?<=[a-z]{4}\.) (.+)/s)
    .filter(Boolean),
);
const verdict = computed(() => ROUTE_STATUSES[props.result.status]);

/** As one edit, so that one undo takes them all back. */
function applyAll(remedies: Remedy[]): void {
  plan.replace(remedies.reduce((draft, { path, value }) => assigned(draft, path, value), plan.draft));
}
</script>

<template>
  <div class="stack headline">
    <div class="stack" role="status">
      <div class="row">
        <span class="badge" :class="verdict.tone">
          <component :is="verdict.tone === 'good' ? ShieldCheck : CircleAlert" />{{ verdict.badge }}
        </span>
        <span class="hint grow clip">{{
          result.status === 'optimal' && !result.routes[1] ? 'No route can do better.' : ''
        }}</span>
        <span v-if="result.warnings.length" class="badge warning">{{
          counted(result.warnings.length, 'warning')
        }}</span>
      </div>
      <p v-if="result.summary && result.routes.length" class="summary">{{ result.summary }}</p>
      <p v-for="(sentence, index) in reason" :key="index" :class="{ summary: !index && !result.routes.length }">
        {{ sentence }}
      </p>
    </div>
    <p
      v-if="
        result.status === 'feasible' && result.value !== null && result.bound !== result.value && !plan.draft.tradeOff
      "
      class="hint"
    >
      {{ gapSentence(result.value, result.bound) }}
      <template v-if="result.bound !== null">
        The bound is {{ settings.amount(result.bound, result.routes[0]?.objective.unit) }}. <TermHelp term="bound" />
      </template>
    </p>
    <button v-if="result.status === 'unknown' || result.status === 'feasible'" class="button" @click="solve.run">
      Search again
    </button>
    <div v-if="result.remedies.length" class="stack tight">
      <h3>Any one of these gives a route</h3>
      <div v-for="({ message, path, value }, index) in result.remedies" :key="index" class="row card">
        <span :id="`remedy-${index}`" class="grow">{{ withoutFieldNames(message) }}</span>
        <button
          class="button primary"
          :aria-describedby="`remedy-${index}`"
          :disabled="solve.stale"
          @click="plan.set(path, value)"
        >
          Apply
        </button>
      </div>
    </div>
    <div v-if="result.jointRemedies" class="stack tight">
      <h3>These changes together give a route</h3>
      <div class="stack card">
        <p v-for="({ message }, index) in result.jointRemedies" :key="index">{{ withoutFieldNames(message) }}</p>
        <button class="button primary" :disabled="solve.stale" @click="applyAll(result.jointRemedies)">
          Apply all
        </button>
      </div>
    </div>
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
