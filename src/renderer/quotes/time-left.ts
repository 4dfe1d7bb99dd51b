import { createSharedComposable, useIntervalFn } from '@vueuse/core';
import { ref } from 'vue';
import { daysBetween } from '@/domain/calendar/dates';
import { romeClock } from '@/domain/calendar/rome-time';
import type { Offer } from '@/domain/offer/schema';
import { useSettingsStore } from '../ui/settings';
import { useT, type Tone } from '../ui';

export interface TimeLeft {
  readonly words: string;
  /** Zero or less once it has lapsed. */
  readonly minutes: number;
  readonly tone: Tone;
}

const TICK_MS = 15_000;
const DAY_MINUTES = 24 * 60;

const useClock = createSharedComposable(() => {
  const clock = ref(romeClock(Date.now()));
  useIntervalFn(() => (clock.value = romeClock(Date.now())), TICK_MS);
  return clock;
});

/** The time until an offer lapses, or nothing where it does not say. Whatever shows it follows the clock. */
export function useTimeLeft(): (offer: Pick<Offer, 'signUntil' | 'signUntilTime'>) => TimeLeft | undefined {
  const { t } = useT();
  const settings = useSettingsStore();
  const clock = useClock();
  return ({ signUntil, signUntilTime = '24:00' }) => {
    if (!signUntil) return undefined;
    const [hour = 0, minute = 0] = signUntilTime.split(':').map(Number);
    // The day is the app's, which can be pinned.
    const days = daysBetween(settings.today, signUntil);
    const minutes = days * DAY_MINUTES + (hour - clock.value.hour) * 60 + minute - clock.value.minute;
    if (minutes <= 0) return { minutes, tone: 'danger', words: t('quotes.left.lapsed') };
    const hours = Math.floor(minutes / 60);
    const words =
      hours >= 48
        ? t('quotes.left.days', { days: Math.floor(hours / 24) })
        : t('quotes.left.hours', { hours, minutes: minutes % 60 });
    return { minutes, words, tone: minutes < DAY_MINUTES ? 'warning' : 'neutral' };
  };
}
