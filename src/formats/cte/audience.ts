import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Range } from '@/domain/offer/schema';
import { fold } from '../document/vocabulary';
import type { Reading } from './notes';
import type { Mention } from './sheet';
import { WORDS } from '../document/sheet-words';

/** Whoever is named in these first characters is whom the offer is for. */
const HEAD = 400;

function readUse({ sheet, notes }: Reading, name: string): OfferDraft['use'] {
  const isClaim = ({ line, before }: Mention): boolean =>
    !WORDS.typical.test(line.text) &&
    (WORDS.reserved.test(line.labelled) || line.offset + before.length < HEAD);
  const condominiums = sheet
    .findAll(WORDS.condominiums, WORDS.notCondominiums)
    .find((one) => isClaim(one) && !WORDS.excluded.test(one.before));
  if (sheet.commodity === 'gas' && condominiums) {
    notes.cite('use', condominiums.line);
    return 'condominium';
  }
  const [homes = [], businesses = []] = [WORDS.homes, WORDS.businesses].map((notion) =>
    sheet.findAll(notion, WORDS.aboutOthers).filter(({ before }) => !WORDS.excluded.test(before)),
  );
  const [forHomes, forBusiness] = [homes.filter(isClaim), businesses.filter(isClaim)];
  const both = forHomes.find(
    ({ line }) =>
      forBusiness.some((other) => other.line === line) &&
      /domestic\w+ (?:e|o|che|sia) |(?:e|o|che) (?:\w+ )?domestic/.test(line.text),
  );
  if (both) return void notes.cite('use', both.line);
  const weight = (mentions: readonly Mention[], inName: RegExp): number =>
    sumBy(mentions, (one) => (isClaim(one) ? 2 : 1)) + (inName.test(fold(name)) ? 2 : 0);
  const isContested = forHomes.length > 0 && forBusiness.length > 0;
  const isHomes =
    isContested || forHomes.length + forBusiness.length === 0
      ? weight(homes, WORDS.homeName) >= weight(businesses, WORDS.businessName)
      : forHomes.length > 0;
  const source = isHomes ? (forHomes[0] ?? homes[0]) : (forBusiness[0] ?? businesses[0]);
  const isNamed = WORDS.homeName.test(fold(name)) !== WORDS.businessName.test(fold(name));
  if (!source && !isNamed) return void notes.add('missing', 'warning', msg('sheets.missing.use'), 'use');
  const use = isHomes ? 'domestic' : 'business';
  notes.cite('use', source);
  if (isContested) notes.add('contradiction', 'warning', msg('sheets.contradiction.use', { use }), 'use');
  return use;
}

const BOUNDS = [
  ['max', WORDS.atMost],
  ['min', WORDS.atLeast],
  ['below', WORDS.under],
  ['min', WORDS.over],
] as const;

function readRange({ sheet, amounts, notes }: Reading, unit: 'kWh' | 'kW' | 'Smc'): Range {
  const range: Range = {};
  sheet.figures.forEach((figure, at) => {
    const { sentence, from, value, lead, tail } = figure;
    const isQuantity =
      figure.unit === unit ||
      (unit === 'Smc' && figure.unit === 'mc') ||
      (unit === 'kWh' && tail.startsWith(' di kwh'));
    const isPriced = amounts.some(
      (one) =>
        one.per !== 'percent' &&
        one.sentence.block.rows.some(
          (row) => row.includes(sentence.cell) && row.includes(one.sentence.cell),
        ) &&
        Math.abs(one.start - figure.start) < 120,
    );
    if (
      !isQuantity ||
      !value ||
      isPriced ||
      (unit === 'Smc' && WORDS.often.test(sentence.text)) ||
      !WORDS.limited.test(sentence.labelled) ||
      WORDS.notALimit.test(sentence.text.slice(Math.max(0, from - 160), from))
    )
      return;
    const low = sheet.figures[at - 1];
    const isRange =
      low?.sentence === sentence &&
      /^ (?:e|ed|a) (?:i )?$/.test(lead) &&
      /(?:tra|fra|da) (?:i )?$/.test(low.lead);
    const bound = isRange
      ? 'max'
      : BOUNDS.find(([, notion]) => notion.test(lead.slice(-45) || sentence.row))?.[0];
    if (!bound || range[bound] !== undefined || (bound === 'min' && value < 1)) return;
    if (isRange) range.min = low.value * (low.unit || !/mwh/.test(figure.written) ? 1 : 1000);
    range[bound] = value;
    notes.cite(`limits.${unit}`, figure);
  });
  return range;
}

export function readAudience(
  reading: Reading,
  name: string,
): Pick<OfferDraft, 'use' | 'voltage' | 'residence' | 'limits' | 'vulnerableOnly'> {
  const { sheet, notes } = reading;
  const vulnerable = sheet.find(WORDS.vulnerable, /tutela|bonus/);
  notes.cite('vulnerableOnly', vulnerable);
  const shared = { use: readUse(reading, name), vulnerableOnly: vulnerable && true };
  if (sheet.commodity === 'gas') return { ...shared, limits: { Smc: readRange(reading, 'Smc') } };
  const aside = new RegExp(`perdite|reattiva|λ|fattore|esclus[ei]\\b|${WORDS.typical.source}`);
  const [low, medium] = [sheet.find(WORDS.lowVoltage, aside), sheet.find(WORDS.mediumVoltage, aside)];
  const residents = sheet
    .findAll(WORDS.residents, WORDS.typical)
    .find(({ line }) => !WORDS.aboutOthers.test(line.text));
  notes.cite('voltage', low ?? medium);
  notes.cite('residence', residents);
  return {
    ...shared,
    voltage: low && medium ? undefined : low ? 'LV' : medium && 'MV',
    residence: residents && (residents.groups[0] ? 'non-resident' : 'resident'),
    limits: { kWh: readRange(reading, 'kWh'), kW: readRange(reading, 'kW') },
  };
}
