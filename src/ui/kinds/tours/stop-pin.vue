<script setup lang="ts">
/** Without a `colour`, the stop is on no tour. */
defineProps<{ mark: string; colour?: string; alarming?: boolean; small?: boolean; faint?: boolean }>();
</script>

<template>
  <span
    class="stop-pin"
    :class="{ served: colour, alarming, small, faint }"
    :style="{ '--colour': colour }"
    aria-hidden="true"
  >
    {{ small ? '' : mark }}
  </span>
</template>

<style scoped>
.stop-pin {
  display: inline-grid;
  flex: none;
  place-items: center;
  width: 20px;
  height: 20px;
  border: 2px solid;
  border-radius: 50%;
  background: var(--surface);
  color: var(--ink);
  font-size: 10px;
  font-weight: 700;
  line-height: 1;
}

.alarming {
  color: var(--danger);
}

.served {
  border-width: 1.5px;
  background: var(--colour);
  color: var(--surface);
}

.served.alarming {
  outline: 2.5px solid var(--danger);
}

.small {
  width: 10px;
  height: 10px;
}

.faint {
  opacity: 0.4;
}
</style>
