<script setup lang="ts">
import { computed, nextTick, ref, watch } from 'vue';
import { formatNumber, shownSetting, shownUnit } from '../format/amounts';
import { useSettings } from '../shell/settings-store';
import FormField from './form-field.vue';

/** The value and its bounds are in `unit`, whichever unit the planner sees. */
const {
  value = undefined,
  unit = '',
  min = -Infinity,
  max = Infinity,
  fallback = undefined,
  placeholder = '',
  ...props
} = defineProps<{
  label: string;
  value?: number;
  unit?: string;
  min?: number;
  max?: number;
  positive?: boolean;
  whole?: boolean;
  /** What applies while the field is empty. */
  fallback?: number;
  placeholder?: string;
}>();
const emit = defineEmits<{ change: [value: number | undefined] }>();

const settings = useSettings();
const shown = computed(() => shownUnit(unit, settings.units));
const text = ref('');
const problem = ref('');

function textOf(amount: number | undefined): string {
  return amount === undefined ? '' : String(shownSetting(amount, unit, settings.units));
}

watch(
  () => textOf(value),
  (latest) => ([text.value, problem.value] = [latest, '']),
  { immediate: true },
);

function problemWith(amount: number): string {
  if (props.positive && amount <= 0) return 'Must be above 0';
  if (amount < min) return `At least ${formatNumber(min * shown.value.factor)}`;
  if (amount > max) return `At most ${formatNumber(max * shown.value.factor)}`;
  return props.whole && !Number.isInteger(amount) ? 'Whole numbers only' : '';
}

async function commit(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement;
  const amount = input.value === '' ? undefined : Number((input.valueAsNumber / shown.value.factor).toPrecision(12));
  problem.value = input.validity.badInput ? 'Not a number' : amount === undefined ? '' : problemWith(amount);
  if (problem.value) return;
  emit('change', amount);
  // The plan may hold something else than was typed, such as a preset's figure for an emptied field.
  await nextTick();
  text.value = textOf(value);
}
</script>

<template>
  <FormField v-slot="{ id }" :label="label">
    <div class="input compound">
      <input
        :id="id"
        v-model="text"
        type="number"
        step="any"
        :placeholder="textOf(fallback) || placeholder"
        :aria-invalid="!!problem"
        :aria-describedby="`${id}-unit`"
        @change="commit"
      />
      <span :id="`${id}-unit`" class="hint clip unit" :title="shown.unit">{{ shown.unit }}</span>
    </div>
    <span v-if="problem" class="hint bad" role="alert">{{ problem }}</span>
  </FormField>
</template>

<style scoped>
.unit {
  max-width: 55%;
}
</style>
