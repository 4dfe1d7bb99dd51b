import { expect, test } from 'vitest';
import { bandAt, bandHours, isHoliday } from '@/domain/calendar/bands';
import { hoursInDay, romeClock, romeDayStart } from '@/domain/calendar/rome-time';

test.each([
  ['2024-03-02T06:45+01:00', 'F3'],
  ['2024-03-02T07:00+01:00', 'F2'],
  ['2024-03-02T22:45+01:00', 'F2'],
  ['2024-03-02T23:00+01:00', 'F3'],
  ['2024-01-06T10:00+01:00', 'F3'],
  ['2026-07-01T07:59+02:00', 'F2'],
  ['2026-07-01T08:00+02:00', 'F1'],
  ['2026-07-01T18:59+02:00', 'F1'],
  ['2026-07-01T19:00+02:00', 'F2'],
  ['2027-10-04T10:00+02:00', 'F1'],
])('%s is in %s', (time, band) => expect(bandAt(Date.parse(time))).toBe(band));

test('Easter Monday moves with Easter', () => {
  const mondays = [
    '2008-03-24',
    '2019-04-22',
    '2024-04-01',
    '2025-04-21',
    '2026-04-06',
    '2027-03-29',
    '2038-04-26',
    '2049-04-19',
    '2076-04-20',
  ];
  expect(mondays.filter(isHoliday)).toEqual(mondays);
  expect(isHoliday('2026-04-07')).toBe(false);
});

test('the clock agrees with the time-zone database, hour by hour around every change', () => {
  const rome = new Intl.DateTimeFormat('sv', {
    timeZone: 'Europe/Rome',
    dateStyle: 'short',
    timeStyle: 'short',
  });
  for (let year = 2015; year <= 2030; year++) {
    for (const month of [2, 9]) {
      for (let hour = 0; hour < 9 * 24; hour++) {
        const instant = Date.UTC(year, month, 24, hour);
        const clock = romeClock(instant);
        expect(`${clock.day} ${String(clock.hour).padStart(2, '0')}:00`).toBe(rome.format(instant));
      }
    }
  }
});

test('the days of the clock changes have 23 and 25 hours', () => {
  expect(['2025-03-30', '2025-10-25', '2025-10-26', '2025-10-27'].map(hoursInDay)).toEqual([23, 24, 25, 24]);
  expect(romeDayStart('2025-10-26')).toBe(Date.parse('2025-10-25T22:00Z'));
});

test('October 2023 has 22 weekdays and 4 Saturdays in its 745 hours', () => {
  expect(bandHours('2023-10')).toEqual({ F1: 22 * 11, F2: 22 * 5 + 4 * 16, F3: 745 - 22 * 16 - 4 * 16 });
});
