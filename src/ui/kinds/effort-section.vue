<script setup lang="ts">
import { Settings2 } from 'lucide-vue-next';
import NumberField from '../controls/number-field.vue';
import PanelSection from '../controls/panel-section.vue';
import TextField from '../controls/text-field.vue';
import { usePlan } from '../trip/plan-store';

/** `seconds` is the kind's own time limit. The slot takes its other expert settings. */
const { seconds = 30 } = defineProps<{ seconds?: number }>();
const plan = usePlan();
</script>

<template>
  <PanelSection title="Expert settings" :icon="Settings2" folded>
    <TextField label="Name of the plan" :value="plan.draft.name" @change="plan.set(['name'], $event)" />
    <NumberField
      label="Time limit"
      unit="s"
      positive
      :value="plan.draft.timeLimit"
      :fallback="seconds"
      @change="plan.set(['timeLimit'], $event)"
    />
    <slot />
  </PanelSection>
</template>
