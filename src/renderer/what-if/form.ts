import { defineStore } from 'pinia';
import { reactive } from 'vue';
import { useRoute } from 'vue-router';
import { DEFAULT_KWH_PER_100_KM, whatIfSchema, type WhatIf } from '@/domain/advice/load-changes';

export const CHANGE_KINDS = ['shift', 'car', 'heatPump', 'solar'] as const;
type Kind = (typeof CHANGE_KINDS)[number];

/** A change keeps its figures while it is switched off. */
export type WhatIfForm = { [K in Kind]: Partial<NonNullable<WhatIf[K]>> } & { on: Record<Kind, boolean> };

function blankForm(): WhatIfForm {
  return {
    on: { shift: false, car: false, heatPump: false, solar: false },
    shift: { from: 'F1', to: 'F3', share: 0.2 },
    car: { km: 12_000, kWhPer100Km: DEFAULT_KWH_PER_100_KM, charging: 'night' },
    heatPump: { kWh: 3000 },
    solar: { kWp: 3 },
  };
}

const useForms = defineStore('what-ifs', () => ({ byScreen: reactive<Record<string, WhatIfForm>>({}) }));

/** What is being tried in this screen's comparison. It is kept until the app closes. */
export function useWhatIfForm(): WhatIfForm {
  const { byScreen } = useForms();
  const { path } = useRoute();
  byScreen[path] ??= blankForm();
  return byScreen[path];
}

/** Undefined with nothing switched on, or while a field is empty or wrong. */
export function whatIfOf(form: WhatIfForm): WhatIf | undefined {
  const changes = CHANGE_KINDS.filter((kind) => form.on[kind]).map((kind) => [kind, form[kind]]);
  return changes.length > 0 ? whatIfSchema.safeParse(Object.fromEntries(changes)).data : undefined;
}
