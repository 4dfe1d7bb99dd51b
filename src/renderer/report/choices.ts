import { ref, type Ref } from 'vue';
import type { ReportChoices } from '@/contract/report';
import { useSettingsStore } from '../ui/settings';

/** The latest twelve months on record, in the app's language. */
export function useReportChoices(): Ref<ReportChoices> {
  const store = useSettingsStore();
  return ref({ last: null, language: store.settings.language });
}
