<script setup lang="ts" generic="Given extends object">
import { ChevronLeft, ChevronRight, Trash2 } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import type { RowList } from '../../../plan/schema';
import IconButton from '../../controls/icon-button.vue';
import ModalDialog from '../../controls/modal-dialog.vue';
import type { RowLook } from './field-look';
import { useRowEditing, type Row } from './row-editing';
import RowField from './row-field.vue';

const PAGE = 25;

const props = defineProps<{ title: string; list: RowList; rows: readonly Given[]; lookOf?: (row: Given) => RowLook }>();
defineEmits<{ close: [] }>();

const editing = useRowEditing(props.list);
const page = ref(0);
const lastPage = computed(() => Math.max(0, Math.ceil(props.rows.length / PAGE) - 1));
const first = computed(() => PAGE * Math.min(page.value, lastPage.value));
const shown = computed(() => props.rows.slice(first.value, first.value + PAGE));
</script>

<template>
  <ModalDialog :title="title" wide @close="$emit('close')">
    <table>
      <thead>
        <tr>
          <th scope="col" class="index">Row</th>
          <th v-for="{ key, label, type } in list.columns" :key="key" scope="col" :class="type">{{ label }}</th>
          <th scope="col" class="index"><span class="unseen">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, offset) in shown" :key="first + offset">
          <th scope="row" class="hint figure">{{ first + offset + 1 }}</th>
          <td v-for="column in list.columns" :key="column.key">
            <RowField
              in-table
              :column="column"
              :label="`${column.label}, row ${first + offset + 1}`"
              :value="(row as Row)[column.key]"
              :look="lookOf?.(row)[column.key]"
              @change="editing.change(first + offset, column.key, $event)"
            />
          </td>
          <td>
            <IconButton
              :label="`Remove row ${first + offset + 1}`"
              :icon="Trash2"
              @click="editing.remove(first + offset)"
            />
          </td>
        </tr>
      </tbody>
    </table>
    <template #actions>
      <template v-if="lastPage">
        <IconButton label="Earlier rows" :icon="ChevronLeft" :disabled="!first" @click="page = first / PAGE - 1" />
        <span class="hint figure">{{ first + 1 }}–{{ first + shown.length }} of {{ rows.length }}</span>
        <IconButton label="Later rows" :icon="ChevronRight" :disabled="page >= lastPage" @click="page++" />
      </template>
      <span class="grow" />
      <button class="button primary" @click="$emit('close')">Done</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
table {
  table-layout: fixed;
}

th,
td {
  padding: 2px;
  border: 0;
}

.index {
  width: 36px;
}

th.moment {
  width: 110px;
}

th.place {
  width: 170px;
}

th:is(.vehicle, .load, .text) {
  width: 125px;
}
</style>
