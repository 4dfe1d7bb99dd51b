import { REGIONS } from '@/domain/places';
import { GAS_AREAS, GAS_SERIES, type GasArea } from '@/domain/market/gas-series';
import type { SeriesId } from '@/domain/market/series';
import { unitOfSeries } from '@/domain/market/units';
import { msg, type Message, type PlainKey } from '@/domain/message';
import { roundTo } from '@/domain/numbers';
import { describeBracket } from '@/domain/offer/range';
import { lookUp } from '@/locales/translate';
import type { Language } from '@/locales/catalogue';
import { LOCALES } from '@/locales/format';

/** The regulator's own names, in any language. */
export const areaName = (area: GasArea): string => area.charAt(0).toUpperCase() + area.slice(1);

/** A region, or the part of one that has a surcharge of its own. */
export function surchargePlace(place: string): Message {
  const region = REGIONS.find(({ code }) => place.startsWith(code))?.name ?? place;
  return msg('market.surchargePlace', { region, part: place.slice(2) || 'all' });
}

function gasColumnOf(id: SeriesId): Message {
  const [name = '', ...rest] = id
    .split('.')
    .slice(1)
    .filter((part) => !GAS_AREAS.some((area) => area === part));
  const last = rest.at(-1) ?? '';
  const named = (text: string): Message => lookUp(`market.series.gas.${text}`, id);
  if (name === 'vat' || name === 'tau1') return named(`${name}.${last}`);
  if (/^(psv|cmem|psbil|forward|insurance)$/.test(name)) return named(name);
  const charge =
    name === 'regional' && rest.includes('nonDomestic')
      ? named('nonDomestic')
      : lookUp(`pricing.rate.gas.${name}`, id);
  if (!/^\d+$/.test(last)) return charge;
  const stem = id.slice(0, -last.length);
  const limits = GAS_SERIES.flatMap((other) =>
    other.startsWith(stem) ? Number(other.slice(stem.length)) : [],
  );
  const bracket = { from: Number(last), to: limits.find((limit) => limit > Number(last)) };
  return msg('offer.item.list', { parts: [charge, describeBracket(bracket, 'Smc')] });
}

/** Which of the tables that repeat the same columns it is in. */
function placeOf(id: SeriesId): Message | string | undefined {
  const [family = '', name = '', place = ''] = id.split('.');
  if (family !== 'gas') return /^(TD|BTA|MTA)/.test(family) ? family : undefined;
  if (name === 'regional') return surchargePlace(place);
  if (name === 'excise')
    return lookUp(`market.part.excise${place.charAt(0).toUpperCase()}${place.slice(1)}`, id);
  const area = GAS_AREAS.find((one) => one === name);
  return area && areaName(area);
}

/** Its name within its own table. */
export function columnOf(id: SeriesId): Message {
  const [family = '', member = ''] = id.split('.');
  if (family === 'gas') return gasColumnOf(id);
  if (['pun', 'forward', 'pe'].includes(family)) return msg('market.band', { family, band: member });
  if (id === 'TD.systemFixed') return msg('market.series.nonResident');
  if (/^(TD|BTA|MTA)/.test(family)) return lookUp(`pricing.rate.${member}`, id);
  return lookUp(
    /^(vat|losses|tvLicence|socialBonus|reactive)$/.test(family)
      ? `market.series.${id}`
      : `pricing.rate.${id}`,
    id,
  );
}

export function nameOf(id: SeriesId): Message {
  const at = placeOf(id);
  return at ? msg('common.located', { at, cause: columnOf(id) }) : columnOf(id);
}

/** A ratio is shown and typed in per cent. */
export const scaleOf = (id: SeriesId): number => (unitOfSeries(id) === 'ratio' ? 100 : 1);
export const shown = (id: SeriesId, value: number): number => roundTo(value * scaleOf(id), 8);
export const unitKeyOf = (id: SeriesId): PlainKey => `pricing.unit.${unitOfSeries(id)}`;

const DECIMALS: Partial<Record<string, number>> = { perKwh: 6, perSmc: 6, perKvarh: 6, kWh: 0, ratio: 1 };

/** With as many decimals as its publisher gives, so that a column lines up. */
export function formatValue(id: SeriesId, value: number | undefined, language: Language): string {
  if (value === undefined) return '–';
  const decimals = DECIMALS[unitOfSeries(id)] ?? (/^(tv|social|excise|gas)/.test(id) ? 2 : 4);
  return shown(id, value).toLocaleString(LOCALES[language], {
    minimumFractionDigits: decimals,
    maximumFractionDigits: id.includes('nonDomestic') ? 7 : decimals,
    useGrouping: 'always',
  });
}
