import { ref, type Ref } from 'vue';
import type { ReportChoices } from '@/contract/report';
import { lastWholeMonth } from '@/domain/report/period';
import { useSettingsStore } from '../settings/store';

/** The last twelve months, in the app's language. */
export function useReportChoices(): Ref<ReportChoices> {
  const store = useSettingsStore();
  return ref({ last: lastWholeMonth(store.today), language: store.settings.language });
}
