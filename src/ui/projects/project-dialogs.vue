<script setup lang="ts">
import ModalDialog from '../controls/modal-dialog.vue';
import { useWorkspace } from '../shell/workspace-store';
import { useAutosave } from './autosave-store';
import NameDialog from './name-dialog.vue';
import { useOpening } from './opening-store';
import { useProject } from './project-store';
import RecoveryList from './recovery-list.vue';
import RelinkDialog from './relink-dialog.vue';

const autosave = useAutosave();
const opening = useOpening();
const project = useProject();
const workspace = useWorkspace();
</script>

<template>
  <ModalDialog
    v-if="workspace.offersRecovery && autosave.recoveries.length"
    title="Recover unsaved work?"
    narrow
    @close="workspace.offersRecovery = false"
  >
    <p>Hedgeway closed before this was saved. It stays on the start screen until you recover or discard it.</p>
    <RecoveryList />
    <template #actions><button class="button" @click="workspace.offersRecovery = false">Later</button></template>
  </ModalDialog>
  <RelinkDialog v-if="opening.trouble" :trouble="opening.trouble" />
  <ModalDialog v-if="project.answerLeaving" title="Save your changes?" narrow @close="project.answerLeaving?.()">
    <p>Your work on {{ project.title }} will be lost unless you save it as a project.</p>
    <template #actions>
      <button class="button" @click="project.answerLeaving('discard')">Don't save</button>
      <span class="grow" />
      <button class="button" @click="project.answerLeaving()">Cancel</button>
      <button class="button primary" @click="project.answerLeaving('save')">Save</button>
    </template>
  </ModalDialog>
  <NameDialog v-if="project.answerName" :suggested="project.stem" @answer="project.answerName" />
</template>
