import ExcelJS from 'exceljs';
import { addMonths } from '@/domain/calendar/dates';
import { prepareOffers } from '@/domain/pricing/plan';
import { GAS_HOME, NO_PREFERENCES } from '@/domain/supply';
import { weighTender } from '@/domain/tender/weigh';
import { translator } from '@/locales/translate';
import { flatMonths, inputWith, market } from './pricing';

export const PODS = ['IT000E00000001', 'IT000E00000002', '00000000000003'];
const business = { use: 'business', resident: false, meter: 'bands' };

/** A works of 240,000 kWh at medium voltage, a shop of 24,000 at low, and 12,000 Smc of gas. */
export const SITES = [
  {
    pod: PODS[0],
    label: 'Works',
    supply: { ...business, kW: 150, voltage: 'MV' },
    consumption: {
      months: flatMonths('2025-12', 12, [10_000, 6000, 4000]).map((month) => ({ ...month, peakKw: 96 })),
    },
  },
  {
    pod: PODS[1],
    label: 'Shop',
    supply: { ...business, kW: 15, voltage: 'LV' },
    consumption: { months: flatMonths('2025-12', 12, [1000, 600, 400]) },
  },
  {
    pod: PODS[2],
    label: 'Boiler',
    supply: { ...GAS_HOME, use: 'business', gasUse: 'process', location: { region: '03' } },
    consumption: {
      months: Array.from({ length: 12 }, (_, at) => ({
        month: addMonths('2025-12', at),
        kWh: 1000,
        F1: null,
        F2: null,
        F3: null,
        peakKw: null,
      })),
    },
  },
];

export function weigh(
  offers,
  { sites = SITES.slice(0, 2), assumptions = {}, current = null, preferences = {}, ...order } = {},
) {
  return weighTender({
    inputs: sites.map(({ pod, supply, consumption }) => ({
      ...inputWith({ consumption, assumptions: { start: '2027-02', ...assumptions } }),
      pod,
      supply,
      preferences: { ...NO_PREFERENCES, ...preferences },
      current: supply.commodity === 'gas' ? null : current,
    })),
    places: sites.map(({ pod, label }) => ({ id: null, pod, label, address: '' })),
    offers: prepareOffers(offers),
    market,
    ...order,
  });
}

/** A request as a supplier sends it back. Each option gives its cells by the form's fields, or by a site's code. */
export async function filledIn(request, optionsByCommodity, language = 'en') {
  const t = translator(language);
  const book = await new ExcelJS.Workbook().xlsx.load(request);
  for (const [commodity, options] of Object.entries(optionsByCommodity)) {
    const sheet = book.getWorksheet(t('request.sheet.reply', { commodity }));
    const labels = sheet.getColumn(1).values;
    options.forEach((option, at) => {
      for (const [field, value] of Object.entries(option))
        sheet.getCell(labels.indexOf(/\d{8}/.test(field) ? field : t(`request.ask.${field}`)), 3 + at).value =
          value;
    });
  }
  return new Uint8Array(await book.xlsx.writeBuffer());
}
