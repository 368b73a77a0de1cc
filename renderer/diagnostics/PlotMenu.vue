<script setup lang="ts">
import ChoiceMenu from '../common/ChoiceMenu.vue';
import { PLOT_TITLES, type PlotKind } from './diagnostics-store.ts';

defineProps<{ title: string }>();
const kind = defineModel<PlotKind>({ required: true });
const options = Object.entries(PLOT_TITLES).map(([key, label]) => ({ key, label }));
</script>

<template>
  <ChoiceMenu v-model="kind" :options
    ><strong class="clipped">{{ title }}</strong></ChoiceMenu
  >
</template>
