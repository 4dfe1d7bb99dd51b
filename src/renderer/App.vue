<script setup lang="ts">
import { useRouter } from 'vue-router';
import AboutBox from './about/AboutBox.vue';
import { api } from './api';
import { useDeskStore } from './desk/store';
import DropOverlay from './drop/DropOverlay.vue';
import AppSidebar from './shell/AppSidebar.vue';
import { useTheme } from './shell/theme';
import ToastStack from './ui/ToastStack.vue';

const router = useRouter();
const desk = useDeskStore();
useTheme();
api.on('navigate', (route) => void router.push(route));
</script>

<template>
  <div class="app">
    <AppSidebar />
    <main>
      <!-- Keyed, so that a screen reads its parameters once, and loads again when desk mode changes. -->
      <RouterView :key="`${$route.path} ${desk.on}`" />
    </main>
    <DropOverlay />
    <AboutBox />
    <ToastStack />
  </div>
</template>

<style scoped>
.app {
  display: grid;
  grid-template: 100% / auto minmax(0, 1fr);
  height: 100%;
}
</style>
