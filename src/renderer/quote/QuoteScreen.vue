<script setup lang="ts">
import { UiPage, useT } from '../ui';

const { t } = useT();
</script>

<template>
  <UiPage :title="t('shell.quote')" />
</template>
