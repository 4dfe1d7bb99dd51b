import { defineStore } from 'pinia';
import { reactive } from 'vue';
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

/** What is being tried for each supply point, or for the quick quote, until the app closes. */
export const useWhatIfs = defineStore('what-ifs', () => {
  const forms = reactive<Record<number, WhatIfForm>>({});

  function formOf(supplyPointId = 0): WhatIfForm {
    forms[supplyPointId] ??= blankForm();
    return forms[supplyPointId];
  }

  /** Undefined with nothing switched on, or while a field is empty or wrong. */
  function chosen(supplyPointId?: number): WhatIf | undefined {
    const form = formOf(supplyPointId);
    const kinds = CHANGE_KINDS.filter((kind) => form.on[kind]);
    return kinds.length > 0
      ? whatIfSchema.safeParse(Object.fromEntries(kinds.map((kind) => [kind, form[kind]]))).data
      : undefined;
  }

  return { formOf, chosen };
});
