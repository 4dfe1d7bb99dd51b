<script setup lang="ts">
import BackupsSection from '../backups/BackupsSection.vue';
import { UiPage, useT } from '../ui';

const { t } = useT();
</script>

<template>
  <UiPage :title="t('shell.settings')"><BackupsSection /></UiPage>
</template>
