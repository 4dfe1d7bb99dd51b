import { computed, shallowReactive } from 'vue';

/** The modal dialogs now open, the oldest first. */
export const openDialogs = shallowReactive(new Set<HTMLDialogElement>());

export const topDialog = computed(() => [...openDialogs].at(-1));
