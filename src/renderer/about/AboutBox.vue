<script setup lang="ts">
import { defineAsyncComponent, ref } from 'vue';
import { api } from '../api';

const AboutDialog = defineAsyncComponent(() => import('./AboutDialog.vue'));

const isOpen = ref(false);
api.on('about', () => (isOpen.value = true));
</script>

<template>
  <AboutDialog v-if="isOpen" @close="isOpen = false" />
</template>
