<script setup lang="ts">
import { Folder } from 'lucide-vue-next';
import { DropdownMenuItem, DropdownMenuLabel, DropdownMenuSeparator } from 'reka-ui';
import { COMMANDS } from '../../engine/protocol';
import DropMenu from '../controls/drop-menu.vue';
import { useProject } from '../projects/project-store';
import { useCommands } from './command-store';
import { keysOf } from './shortcuts';

const ITEMS = ['start', 'open', 'save', 'save-as', 'shortcuts', 'about'] as const;

const commands = useCommands();
const project = useProject();
</script>

<template>
  <DropMenu label="Project" :icon="Folder">
    <DropdownMenuItem
      v-for="command in ITEMS"
      :key="command"
      class="list-button"
      :disabled="!commands.can(command)"
      @select="commands.run(command)"
    >
      <span class="grow">{{ COMMANDS[command].label }}</span>
      <span class="hint" aria-hidden="true">{{ keysOf(command) }}</span>
    </DropdownMenuItem>
    <template v-if="project.recent.length">
      <DropdownMenuSeparator />
      <DropdownMenuLabel class="menu-heading">Recent projects</DropdownMenuLabel>
      <DropdownMenuItem
        v-for="{ name, file } in project.recent"
        :key="file"
        class="list-button"
        @select="commands.run({ file })"
      >
        <span class="clip">{{ name }}</span>
      </DropdownMenuItem>
    </template>
  </DropMenu>
</template>
