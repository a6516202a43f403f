<script setup lang="ts">
import { computed } from 'vue';
import { LOAD_PRESETS, TUNNEL_CODES, type Load } from '../../plan/schema';
import CheckField from '../controls/check-field.vue';
import NumberField from '../controls/number-field.vue';
import { plainOptions } from '../controls/option';
import SelectField from '../controls/select-field.vue';
import TextField from '../controls/text-field.vue';
import { useSettings } from '../shell/settings-store';

const UNKNOWN = { value: undefined, label: 'Not known' };
const CARRIAGES = [
  { value: 'tank', label: 'A tank' },
  { value: 'bulk', label: 'Bulk' },
  { value: 'packages', label: 'Packages' },
];

const props = defineProps<{ load: Load }>();
const emit = defineEmits<{ change: [load: Load] }>();

const settings = useSettings();

const preset = computed(() => LOAD_PRESETS.find(({ key }) => key === props.load.preset?.toLowerCase()));
const figures = computed((): Load => ({ ...preset.value?.figures, ...props.load }));
// A preset fills in whatever is left unknown.
const unknown = computed(() => (preset.value ? [] : [UNKNOWN]));

function set(field: keyof Load, value: unknown): void {
  emit('change', { ...props.load, [field]: value });
}
</script>

<template>
  <div class="stack">
    <div class="columns">
      <TextField label="Class" placeholder="3 or 1.1" :value="figures.class" @change="set('class', $event)" />
      <TextField label="UN number" :value="figures.unNumber" @change="set('unNumber', $event)" />
      <SelectField
        label="Tunnel code"
        term="tunnel code"
        :value="figures.tunnelCode"
        :options="[...unknown, ...plainOptions(TUNNEL_CODES)]"
        @change="set('tunnelCode', $event)"
      />
      <SelectField
        label="Carried in"
        :value="figures.carriage"
        :options="[...unknown, ...CARRIAGES]"
        @change="set('carriage', $event)"
      />
      <TextField
        label="Quantity"
        :placeholder="settings.units === 'us' ? '8,000 gal' : '24,000 l'"
        :value="figures.quantity"
        @change="set('quantity', $event)"
      />
      <NumberField
        label="Impact radius"
        term="impact radius"
        unit="m"
        positive
        :max="50_000"
        placeholder="By class"
        :value="figures.impactRadius"
        @change="set('impactRadius', $event)"
      />
      <NumberField
        v-if="
          figures.explosiveMass !== undefined || /000/.test(figures.tunnelCode ?? '') || figures.class?.startsWith('1')
        "
        label="Net explosive mass"
        unit="kg"
        :min="0"
        :value="figures.explosiveMass"
        @change="set('explosiveMass', $event)"
      />
    </div>
    <CheckField label="Pollutes water" :value="figures.waterPolluting" @change="set('waterPolluting', $event)" />
  </div>
</template>
