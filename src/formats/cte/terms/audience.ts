import { msg } from '@/domain/message';
import { sumBy } from '@/domain/numbers';
import type { OfferDraft } from '@/domain/offer/draft';
import type { Range } from '@/domain/offer/schema';
import type { Reading } from '../notes';
import { NUMBER, parseNumber } from '../text/numbers';
import { anyOf, everywhere, pattern, type Found } from '../text/sheet';
import { DISCOUNT } from '../text/vocabulary';

const HOMES =
  /(?<!non[ -]|divers[oi] d(?:al|a quell[oi]) |dall'uso )\bdomestic[oiah]|(?:clienti|uso|utenze) residenzial|us[oi] abitativ|(?:segmento|target)[:\t ]+(?:residenzial|consumer)|(?<!divers[oi] dall[e'] ?)\babitazion[ei]|(?:tua|sua|vostra) casa\b|(?:alle|per le|per) famiglie(?! in)/;
const BUSINESS =
  /non[ -]domestic|altri usi|usi (?:altri|diversi)|uso diverso|liberi professionisti|attivita (?:commerciali|produttive)|\baziende\b|(?:clienti|clientela|utenze|segmento|target)[:\t ]+business|non abitativ|\b(?:micro|piccole (?:e medie )?)?imprese\b(?<!registro (?:delle )?imprese)|partite iva|titolari di partita iva|\bpmi\b|\bcondomini\b/;
const RESERVED =
  /riservat|destinat|dedicat|rivolt|sottoscrivibil|possono aderire|titolar|tipologia|^(?:[-•] )?client[ei]|a chi/;
const ABOUT_OTHERS = /deposito|cauzion|bonus sociale|aliquot|canone (?:rai|tv)|\baccis|ripensamento/;
const TYPICAL =
  /client[ei] (?:\w+ )?"?tipo|famiglia tipo|(?:domestico|consumo|profilo|utenza) tipo|di tipo domestico residente|\besempio|stima|incid|riferit[ia] a/;

function readUse({ sheet, notes }: Reading, name: string): OfferDraft['use'] {
  const [homes = [], business = []] = [HOMES, BUSINESS].map((words) =>
    sheet
      .findAll(words, ABOUT_OTHERS)
      .filter(
        ({ start, sentence }) =>
          !/\b(?:esclus[ieao]|non (?:è|e|sono|puo|possono) )[^,;]{0,60}$/.test(
            sheet.text.slice(sentence.start, start),
          ),
      ),
  );
  const isClaim = ({ sentence, start }: Found): boolean =>
    !TYPICAL.test(sentence.text) && (RESERVED.test(sentence.text) || start < 400);
  const weight = (found: readonly Found[], inName: RegExp): number =>
    sumBy(found, (one) => (isClaim(one) ? 2 : 1)) + (inName.test(name) ? 2 : 0);
  const [forHomes, forBusiness] = [homes.filter(isClaim), business.filter(isClaim)];
  if (
    forHomes.some(({ sentence }) => forBusiness.some((other) => other.sentence === sentence)) &&
    /domestic\w+ (?:e|o|che|sia) |(?:e|o|che) (?:\w+ )?domestic/.test(forHomes[0]?.sentence.text ?? '')
  ) {
    notes.cite('use', forHomes[0]?.sentence);
    return undefined;
  }
  const lead =
    weight(homes, /\b(?:casa|home|famiglia|family)\b|domestic/i) -
    weight(business, /business|impresa|azienda|\bpro\b|ufficio/i);
  const contested = forHomes.length > 0 && forBusiness.length > 0;
  const isHomes = contested || forHomes.length + forBusiness.length === 0 ? lead >= 0 : forHomes.length > 0;
  const source = isHomes ? (forHomes[0] ?? homes[0]) : (forBusiness[0] ?? business[0]);
  if (!source) {
    notes.add('missing', 'warning', msg('sheets.missing.use'), 'use');
    return undefined;
  }
  const use = isHomes ? 'domestic' : 'business';
  notes.cite('use', source.sentence.text.length < 300 ? source.sentence : source);
  if (contested) notes.add('contradiction', 'warning', msg('sheets.contradiction.use', { use }), 'use');
  return use;
}

const BOUNDS: readonly (readonly [keyof Range, RegExp])[] = [
  [
    'max',
    /non (?:\w+ )?(?:superior[ei]|oltre|super[ia]\w*|ecced\w+)|fino a|sino a|entro|massim[oa]|\bmax\b|(?:inferior[ei]|minor[ei]) o (?:ugual[ei]|pari)|(?:pari|ugual[ei]) o inferior|≤|<=/,
  ],
  [
    'min',
    /non inferior[ei]|almeno|minim[oa]|(?:superior[ei]|maggior[ei]) o (?:ugual[ei]|pari)|a partire da|≥|>=/,
  ],
  ['below', /inferior[ei]|minor[ei]|(?:al di )?sotto|meno di|</],
  ['min', /superior[ei]|maggior[ei]|oltre|sopra|>/],
];
const NOT_A_LIMIT = anyOf(
  TYPICAL,
  DISCOUNT,
  /€|\beuro\b|deposito|reattiva|\baccis|omaggio|gratis|mensil|scaglion|corrispettiv|fatturazione|minimo fatturato|capacita/,
);

function readRange({ sheet, notes }: Reading, unit: 'kWh' | 'kW'): Range | undefined {
  const measure = unit === 'kWh' ? ' ?(kwh|mwh|gwh)\\b' : ' ?(kw)\\b';
  const quantity = everywhere(
    pattern(
      '(?:(?:tra|fra|da) (?:i )?(',
      NUMBER,
      ')(?: ?[km]wh?(?:/anno)?)? (?:e|ed|a) (?:i )?)?(?<![\\d.,])(',
      NUMBER,
      ')',
      measure,
    ),
  );
  const range: Range = {};
  for (const { sentence } of sheet.findAll(pattern('\\d', measure))) {
    for (const match of sentence.text.matchAll(quantity)) {
      const [, low, high = '', written] = match;
      const before = sentence.text.slice(0, match.index);
      if (
        NOT_A_LIMIT.test(before.slice(-160)) ||
        /^[^,;.]{0,25}(?:€|\t[\d.]+,\d)|^[^;.]{0,50}(?:maggiorazione|supplemento|sovrapprezzo)/.test(
          sentence.text.slice(match.index + match[0].length),
        )
      )
        continue;
      if (!/consum|preliev|potenz|limit|requisit|riservat/.test(sentence.text)) continue;
      const scale = written === 'gwh' ? 1e6 : written === 'mwh' ? 1000 : 1;
      const near =
        before
          .split(/\d ?[km]wh?\b/)
          .at(-1)
          ?.slice(-45) ?? '';
      const bound = low ? 'max' : BOUNDS.find(([, words]) => words.test(near))?.[0];
      if (!bound || range[bound] !== undefined || parseNumber(high) === 0) continue;
      if (low) range.min = parseNumber(low) * scale;
      range[bound] = parseNumber(high) * scale;
      const start = sentence.start + match.index;
      notes.cite(`limits.${unit}`, {
        start: start - near.length + Math.max(0, near.search(/consum|potenz|(?<= )\S/)),
        end: start + match[0].length,
      });
    }
  }
  return range;
}

type Audience = Pick<OfferDraft, 'use' | 'voltage' | 'residence' | 'limits' | 'vulnerableOnly'>;

export function readAudience(reading: Reading, name: string): Audience {
  const { sheet, notes } = reading;
  const low = sheet.find(/bassa (?:[eo] (?:in )?media )?tensione|\bbt\b(?<!disp.?bt)/);
  const medium = sheet.find(/media tensione|\bmt\b/, /perdite|reattiva|λ|esclus[ei]\b/);
  notes.cite('voltage', low ?? medium);
  const residents = sheet.find(
    /(?:riservat|esclusivamente|solo|destinat|dedicat)[^.;]{0,90}?\b(non )?(?:residenti\b(?! (?:in|nel))|(?:di )?residenza)/,
    anyOf(TYPICAL, /residenti (?:e|o|che) non|\baccis|canone/),
  );
  notes.cite('residence', residents);
  const vulnerable = sheet.find(
    /(?:riservat|destinat)\w+ (?:esclusivamente )?a\w* (?:soli )?clienti (?:\w+ ){0,2}(?<!non )vulnerabili/,
    /tutela|bonus/,
  );
  notes.cite('vulnerableOnly', vulnerable);
  return {
    use: readUse(reading, name),
    voltage: low && medium ? undefined : low ? 'LV' : medium && 'MV',
    residence: residents && (residents.groups[0] ? 'non-resident' : 'resident'),
    vulnerableOnly: vulnerable && true,
    limits: { kWh: readRange(reading, 'kWh'), kW: readRange(reading, 'kW') },
  };
}
