<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';
import IconButton from './icon-button.vue';

defineProps<{ title: string; narrow?: boolean; wide?: boolean }>();
defineEmits<{ close: [] }>();

const id = useId();
const dialog = useTemplateRef('dialog');
onMounted(() => dialog.value?.showModal());
// Closing, unlike removal, gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog ref="dialog" class="floating" :class="{ narrow, wide }" :aria-labelledby="id" @close="$emit('close')">
    <header class="row">
      <h2 :id="id" class="grow clip">{{ title }}</h2>
      <IconButton label="Close" :icon="X" @click="dialog?.close()" />
    </header>
    <div class="stack body" tabindex="-1" autofocus><slot /></div>
    <footer class="row"><slot name="actions" /></footer>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  width: min(780px, 92vw);
  max-height: 90vh;
  padding: 0;
  border: 0;
  color: inherit;
}

dialog[open].narrow {
  width: min(480px, 92vw);
}

dialog[open].wide {
  width: min(1200px, 94vw);
}

dialog::backdrop {
  background: rgb(10 15 22 / 50%);
}

h2 {
  font-size: var(--text-large);
}

header,
footer {
  gap: 8px;
  padding: 12px 20px;
}

footer {
  justify-content: flex-end;
}

.body {
  grid-auto-rows: max-content;
  gap: 16px;
  padding: 16px 20px;
  overflow-y: auto;
  border-block: 1px solid var(--line);
  outline: 0;
}
</style>
