<script setup lang="ts">
import { Check, ChevronDown, Route } from 'lucide-vue-next';
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuTrigger,
} from 'reka-ui';
import { computed } from 'vue';
import type { KindName } from '../../plan/schema';
import { useWorkspace } from '../shell/workspace-store';
import { usePlan } from '../trip/plan-store';
import { KIND_VIEWS } from './views';

const KINDS = [
  { kind: undefined, label: 'One route', gist: 'The best way for one trip, even on a bad day', icon: Route },
  ...Object.entries(KIND_VIEWS).map(([kind, view]) => ({ ...view, kind: kind as KindName })),
];

const plan = usePlan();
const workspace = useWorkspace();
const current = computed(() => KINDS.find(({ kind }) => kind === plan.kindPlan?.kind) ?? KINDS[0]);
</script>

<template>
  <DropdownMenuRoot :modal="false">
    <DropdownMenuTrigger class="list-button kind" :aria-label="`Kind of plan: ${current.label}`">
      <component :is="current.icon" />
      <strong class="grow">{{ current.label }}</strong>
      <ChevronDown />
    </DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="popover floating menu"
        style="width: 360px; max-width: none"
        align="start"
        :align-offset="8"
        loop
      >
        <DropdownMenuLabel class="menu-heading">Start a new plan on this network</DropdownMenuLabel>
        <DropdownMenuItem
          v-for="{ kind, label, gist, icon } in KINDS"
          :key="label"
          class="list-button choice"
          @select="workspace.startPlan(kind)"
        >
          <component :is="icon" />
          <span class="grow">
            {{ label }}<br />
            <span class="hint">{{ gist }}</span>
          </span>
          <Check v-if="kind === current.kind" />
        </DropdownMenuItem>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.kind {
  width: 100%;
  height: 34px;
  margin: 0;
  padding: 0 var(--gutter);
  border-bottom: 1px solid var(--line);
  border-radius: 0;
  outline-offset: -2px;
  background: var(--surface-sunken);
}

.choice {
  gap: 10px;
  height: auto;
  padding-block: 6px;
}
</style>
