<script setup lang="ts">
import { computed } from 'vue';
import type { CriterionQuantity } from '../../plan/schema';
import { capitalised } from '../format/amounts';
import { useMap } from '../map/map-store';
import { useSettings } from '../shell/settings-store';
import { useContest } from './contest-store';
import { goalsOf } from './goals';
import { useKnowledge } from './knowledge-store';
import { rivalSentence } from './rival';

/** Units too long to repeat in every cell. */
const WORDS = ['people', 'releases'];

const props = defineProps<{ quantity: CriterionQuantity }>();
const contest = useContest();
const knowledge = useKnowledge();
const map = useMap();
const settings = useSettings();

const isSingle = computed(() => contest.contenders.length === 1);
const rows = computed(() =>
  goalsOf(props.quantity).map((goal, position) => {
    const { label, unit } = contest.contenders[0].route.scores![position];
    const isWord = WORDS.includes(unit);
    const cells = contest.contenders.map(({ route, goals, colour, link }) => {
      const { worst, rival } = route.scores![position];
      const title = rival && rivalSentence(rival, route.scores![position], props.quantity, settings.amount);
      return {
        text: settings.amount(worst, isWord ? '' : unit),
        title,
        colour,
        link,
        isChosen: goals.includes(position),
      };
    });
    return {
      goal,
      cells,
      measure: capitalised(label) + (isWord ? `, in ${unit}` : ''),
      isUnproven: contest.job.answer?.[position].status === 'feasible',
    };
  }),
);
</script>

<template>
  <table aria-label="Routes by goal" :class="{ single: isSingle }" :style="{ '--routes': contest.contenders.length }">
    <thead :class="{ unseen: isSingle }">
      <tr>
        <th class="unseen" scope="col">Goal</th>
        <th
          v-for="{ tag, colour, link } in contest.contenders"
          :key="tag"
          scope="col"
          :tabindex="isSingle ? undefined : 0"
          v-bind="map.linked(link)"
        >
          <span class="route-tag" :style="{ background: colour }">{{ tag }}</span>
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ goal, cells, measure, isUnproven } in rows" :key="goal.label">
        <th scope="row" class="row">
          <span class="grow">
            {{ goal.label }}
            <span class="hint measure">{{ measure }}{{ isUnproven ? '; not proven best' : '' }}</span>
          </span>
          <span v-if="goal.criterion === quantity.criterion" class="badge">Your goal</span>
          <button v-else class="button add" :aria-label="`Use: ${goal.label}`" @click="knowledge.chooseGoal(goal)">
            Use
          </button>
        </th>
        <td
          v-for="{ text, title, colour, link, isChosen } in cells"
          :key="link"
          :class="{ chosen: isChosen }"
          :style="{ '--colour': colour }"
          :title="title"
          v-bind="map.linked(link)"
        >
          {{ text }}<span v-if="isChosen" class="unseen">, chosen</span>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="!isSingle" class="hint">Lower is better. The outline marks the route that each goal chooses.</p>
</template>

<style scoped>
tr {
  position: relative;
  display: grid;
  grid-template-columns: repeat(var(--routes), minmax(0, 1fr));
  gap: 2px;
  padding: 5px 0;
  border-bottom: 1px solid var(--line);
}

tr > :is(th, td) {
  padding: 2px 0;
  border: 1.5px solid transparent;
  border-radius: var(--radius);
  font-size: var(--text-small);
  font-variant-numeric: tabular-nums;
  text-align: center;
}

tr > th[scope='row'] {
  grid-column: 1 / -1;
  padding: 0;
  border: 0;
  font-size: inherit;
  font-weight: 500;
  line-height: 1.3;
  text-align: left;
}

.measure {
  display: block;
  font-weight: 400;
}

.hovered {
  background: var(--surface-hover);
}

tr > .chosen {
  border-color: var(--colour);
  font-weight: 650;
}

.single tr {
  grid-template-columns: minmax(0, 1fr) 76px;
  align-items: center;
}

.single tr > th[scope='row'] {
  grid-column: 1;
}

.single tr > td {
  border-color: transparent;
  font-size: inherit;
  text-align: right;
}
</style>
