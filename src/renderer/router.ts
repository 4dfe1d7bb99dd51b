import { createRouter, createWebHashHistory } from 'vue-router';
import { ROUTES } from './routes';

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [...ROUTES, { path: '/:unknown(.*)*', redirect: '/quote' }],
});
