import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './styles/classes.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './App.vue';
import { listenForFiles } from './drop/listen';
import { useDeskStore } from './stores/desk';
import { router } from './router';
import { useSettingsStore } from './ui/settings';
import { loadDrafts } from './ui/draft-shelf';
import { useToasts } from './ui/toasts';

async function start(): Promise<void> {
  const root = location.search === '?recovery' ? (await import('./backups/RecoveryScreen.vue')).default : App;
  const app = createApp(root).use(createPinia());
  // Whatever a screen does not catch itself is still told to the user.
  app.config.errorHandler = (error) => useToasts().error(error);
  addEventListener('unhandledrejection', ({ reason }) => useToasts().error(reason));
  addEventListener('error', ({ error }) => error && useToasts().error(error));
  if (root === App) listenForFiles();
  await Promise.all([
    useSettingsStore().load(),
    ...(root === App ? [useDeskStore().load(), loadDrafts()] : []),
  ]);
  app.use(router).mount('#app');
}

// Not awaited: the recovery screen imports the bundle that holds this module, so each would wait for the other.
void start();
