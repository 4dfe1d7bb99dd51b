<script setup lang="ts" generic="Value extends string | number">
import { CheckField, type Choice } from '../ui';

const { options } = defineProps<{ label: string; options: readonly Choice<Value>[]; error?: string }>();
const chosen = defineModel<Value[]>();

function toggle(value: Value, isOn: boolean | undefined): void {
  const others = (chosen.value ?? []).filter((other) => other !== value);
  chosen.value = isOn ? [...others, value] : others;
}
</script>

<template>
  <fieldset>
    <legend class="caption">{{ label }}</legend>
    <div class="options">
      <CheckField
        v-for="option in options"
        :key="option.value"
        :label="option.label"
        :model-value="chosen?.includes(option.value) ?? false"
        @update:model-value="toggle(option.value, $event)"
      />
    </div>
    <p v-if="error" class="small bad">{{ error }}</p>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-1);
}

.options {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-4);
}
</style>
