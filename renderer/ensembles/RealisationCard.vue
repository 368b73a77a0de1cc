<script setup lang="ts">
import type { Realisations } from '../../engine/ensemble/definition.ts';
import { POSITIVE } from '../../engine/study/validation/findings.ts';
import QuantityField from '../forms/QuantityField.vue';
import RecordFields from '../forms/RecordFields.vue';
import { CHANNEL_RULES, CORRELATION_RULES } from '../rock/generator-settings.ts';
import DesignCard from './DesignCard.vue';
import { REALISATION_KINDS } from './wording.ts';

const path = ['realisations'];
const MEDIAN = { median: ['Median', POSITIVE, 'permeability'] } as const;
const CHANNELS = {
  ...CHANNEL_RULES,
  inside: ['In the channels', POSITIVE, 'permeability'],
} as const;

const field = defineModel<Realisations>({ required: true });

function set(key: string, value: number | undefined): void {
  field.value = { ...field.value, [key]: value };
}
</script>

<template>
  <DesignCard v-bind="REALISATION_KINDS[field.kind]" :path>
    <template v-if="field.kind === 'channels'">
      <QuantityField
        label="Channels"
        whole
        :value="field.count"
        :path="[...path, 'count']"
        @commit="set('count', $event)"
      />
      <RecordFields :rules="CHANNELS" :record="field" :path @commit="set" />
      <QuantityField
        label="Between them"
        empty="As it is"
        quantity="permeability"
        :value="field.outside"
        :path="[...path, 'outside']"
        @commit="set('outside', $event)"
        @clear="set('outside', undefined)"
      />
    </template>
    <template v-else>
      <RecordFields
        v-if="field.kind === 'log-normal'"
        :rules="MEDIAN"
        :record="field"
        :path
        @commit="set"
      />
      <RecordFields :rules="CORRELATION_RULES" :record="field" :path @commit="set" />
    </template>
  </DesignCard>
</template>
