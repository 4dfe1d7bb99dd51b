import type { BilledItem } from '@/domain/bill/bill';
import { sumBy } from '@/domain/numbers';
import { found, type Findings, type Found } from '../findings';
import type { Line, Page } from './page';
import { numbersAmong, type NumberToken } from './tokens';

type Role = BilledItem | 'quota' | 'ofSale' | 'ofNetwork' | 'ignored';

/** In the order in which they are tried, against the start of a cell. */
const LABELS: readonly [Role, RegExp][] = [
  ['ofSale', /^di cui.{0,20}(?:vendita|materia)/],
  ['ofNetwork', /^di cui.{0,20}(?:rete|oneri generali)/],
  ['excise', /^(?:di cui |totale )?(?:accis[ae]|imposta erariale|imposte)(?!.{0,3} iva)/],
  ['vat', /^(?:di cui |totale |importo )?(?:iva|i\.v\.a)\b/],
  ['ignored', /^di cui/],
  ['quota', /^quota (?:per (?:i )?)?(?:consumi|fissa|potenza)/],
  ['networkAndSystem', /^spesa per (?:la )?(?:tariffa per l'uso della )?rete e/],
  [
    'sale',
    /^(?:totale )?(?:spesa (?:per )?(?:la |l')?(?:materia|energia|vendita)|materia (?:prima )?energia|servizi di vendita)/,
  ],
  [
    'network',
    /^(?:totale )?(?:spesa (?:per )?(?:il |la )?(?:trasporto|tariffa per l'uso della rete)|trasporto e gestione|servizi di rete)/,
  ],
  ['system', /^(?:totale )?(?:spesa (?:per )?(?:gli )?)?oneri (?:generali )?di sistema/],
  ['exciseAndVat', /^(?:totale )?(?:accis[ae]|imposte) ?(?:ed?|\+|,) ?iva/],
  ['reactive', /^(?:penal[ei] |corrispettiv[oi] )?(?:per )?(?:l')?(?:energia )?reattiva/],
  ['socialBonus', /^bonus (?:sociale|elettrico)/],
  ['discounts', /^(?:totale )?(?:scont[oi]|bonus)\b/],
  ['other', /^(?:altre partite|ricalcoli|servizi aggiuntivi|prodotti e(?:\/o)? servizi)/],
  ['tvLicence', /^canone.{0,30}(?:rai|tv|televis)/],
  ['due', /^(?:totale|importo) (?:totale )?(?:da pagare|dovuto)|^quanto (?:dev[oi] pagare|pago|paghi)/],
  ['total', /^(?:totale|importo) (?:della )?(?:bolletta|fattura|documento|fornitura)/],
];

const isMoney = ({ unit, decimals }: NumberToken): boolean =>
  (unit === '€' && decimals <= 2) || (unit === undefined && decimals === 2);

interface Entry extends Found<number> {
  readonly role: Role;
  readonly at: number;
  readonly numbers: readonly NumberToken[];
}

function labelsIn(page: Page, line: Line): { role: Role; start: number }[] {
  return line.cells.flatMap((cell) => {
    const text = page.textOf(cell).replace(/^(?:[^a-z\d]|[a-z\d][).] )+/, '');
    const role = LABELS.find(([, label]) => label.test(text))?.[0];
    // Under one heading for two quotas, the second row has its figures and no words.
    const isBareQuota =
      cell === line.cells[0] &&
      /^\d[\d.,]* ?(?:kw|mes[ei]|kwh)\b.*€ ?\/ ?kw\b/.test(line.text.trim()) &&
      !/potenza\W*$/.test(page.lines[page.lines.indexOf(line) - 1]?.text ?? '') &&
      page.lines[page.lines.indexOf(line) - 1]?.text.includes('di cui');
    return role || isBareQuota ? [{ role: role ?? 'quota', start: cell.start }] : [];
  });
}

/** A label’s amount is the last on its line or, where it has none, on the lines that carry it on. */
function entriesOf(page: Page): Entry[] {
  return page.lines.flatMap((line, at) =>
    labelsIn(page, line).flatMap(({ role, start }, position, labels): Entry[] => {
      const numbers = numbersAmong(line.tokens).filter(
        (token) => token.start >= start && token.start < (labels[position + 1]?.start ?? line.end),
      );
      if (numbers.length === 0 && line.cells.length > 1) {
        const cell = page.cellUnder(at, { start, end: start + 1 });
        const next = page.lines[at + 1];
        if (cell && next && !page.isWording(next, cell))
          numbers.push(
            ...numbersAmong(next.tokens).filter(
              (token) => token.start >= cell.start && token.start < cell.end,
            ),
          );
      }
      for (const next of line.cells.length === 1 || role === 'quota' || role.startsWith('of')
        ? page.lines.slice(at + 1, at + 5)
        : []) {
        const [cell] = next.cells;
        const wraps = cell && /^[a-z]/.test(page.wordsOf(cell)) && next === page.lines[at + 1];
        if (
          numbers.some(isMoney) ||
          !cell ||
          labelsIn(page, next).length > 0 ||
          (page.isWording(next, cell) && !wraps)
        )
          break;
        numbers.push(...numbersAmong(next.tokens));
      }
      const money = numbers.filter(isMoney);
      const amount = role === 'due' || role === 'total' ? money[0] : money.at(-1);
      const isProse =
        amount &&
        page
          .textOf({ start, end: amount.start })
          .split(/\s+/)
          .filter((word) => /[a-z]{3}/.test(word)).length > 14;
      return amount && !isProse
        ? [{ ...found(amount.value, { start, end: start }, amount), role, at, numbers }]
        : [];
    }),
  );
}

function summed(entries: readonly Entry[], sign?: -1): Found<number> | undefined {
  const [first, last] = [entries[0], entries.at(-1)];
  return (
    first &&
    last &&
    found(
      sumBy(entries, ({ value }) => (sign ? -Math.abs(value) : value)),
      first,
      last,
    )
  );
}

/** The receipt splits each quota in two. The power quota is all network, and may leave its "di cui" unprinted. */
function readReceipt(entries: readonly Entry[], findings: Findings): void {
  const sale = entries.filter(({ role }) => role === 'ofSale');
  const average = sale.flatMap(({ numbers }) => numbers).find(({ unit }) => unit === '€/kWh');
  findings.set('averagePrice', average && found(average.value, average));
  // A heading may carry the subtotal of the quotas under it.
  const quotas = entries.filter(
    (entry, at) =>
      entry.role === 'quota' &&
      !(
        entries[at + 1]?.role === 'quota' &&
        entry.numbers.length === 1 &&
        entries[at + 1]?.numbers.length !== 1
      ),
  );
  const unsplit = quotas.filter((quota) => !entries[entries.indexOf(quota) + 1]?.role.startsWith('of'));
  if (unsplit.some(({ numbers }) => !numbers.some(({ unit }) => unit === 'kW' || unit === '€/other')))
    return findings.setAmount('saleAndNetwork', summed(quotas));
  const [all, ofSale] = [summed(quotas), summed(sale)];
  findings.setAmount('sale', ofSale);
  const network = summed(entries.filter((entry) => entry.role === 'ofNetwork' || unsplit.includes(entry)));
  const isWhole = entries.filter(({ role }) => role === 'ofNetwork').length >= quotas.length - unsplit.length;
  findings.setAmount(
    'networkAndSystem',
    isWhole || !all || !ofSale ? network : found(all.value - ofSale.value, all),
  );
}

/** The seller’s part of the fixed quota, as a yearly amount. */
export function billedYearlyFee(page: Page): Found<number> | undefined {
  const entry = entriesOf(page).find(
    ({ role, numbers }) =>
      role === 'ofSale' && numbers.some(({ unit }) => unit === '€/month' || unit === '€/day'),
  );
  const rate = entry?.numbers.find(({ unit }) => unit === '€/month' || unit === '€/day');
  return entry && rate && found(Number((rate.value * (rate.unit === '€/day' ? 365 : 12)).toFixed(2)), entry);
}

/** What was billed under each heading. The summary comes first and ends with its total; details repeat it. */
export function readAmounts(page: Page, findings: Findings): void {
  const entries = entriesOf(page);
  const opening = entries.find(({ role }) => role === 'ofSale' || role === 'sale' || role === 'quota');
  const closing = entries.find(
    ({ role, start }) => (role === 'total' || role === 'due') && start > (opening?.start ?? 0),
  );
  const summary = entries.filter(
    ({ start }) => start >= (opening?.start ?? 0) && start < (closing?.start ?? Infinity),
  );
  const only = (role: Role, among: readonly Entry[] = summary): Entry[] =>
    among.filter((entry) => entry.role === role);
  const first = (role: Role, among: readonly Entry[] = summary): Entry | undefined => only(role, among)[0];

  readReceipt(summary, findings);
  if (Object.keys(findings.bill.amounts).length === 0)
    for (const item of ['sale', 'network', 'system', 'networkAndSystem'] as const)
      findings.setAmount(item, first(item));
  const headings = (role: Role): Entry[] => (closing ? only(role) : only(role).slice(0, 1));
  findings.setAmount('discounts', summed(headings('discounts'), -1));
  findings.setAmount('socialBonus', summed(headings('socialBonus').slice(0, 1), -1));
  findings.setAmount('reactive', summed(headings('reactive')));
  findings.setAmount('other', summed(headings('other')));

  const [both, excise, vat] = [
    first('exciseAndVat'),
    first('excise') ?? first('excise', entries),
    first('vat') ?? first('vat', entries),
  ];
  if (both && !(excise && vat && Math.abs(excise.value + vat.value - both.value) < 0.015))
    findings.setAmount('exciseAndVat', both);
  else {
    findings.setAmount('excise', excise);
    findings.setAmount('vat', vat);
  }
  for (const item of ['total', 'tvLicence', 'due'] as const) findings.setAmount(item, first(item, entries));
  const rate = page.figure(/(?<!partita |p\.|p\. )\b(?:iva|i\.v\.a\.?)(?![a-z])/, (tokens) => {
    const token = numbersAmong(tokens).find(
      ({ unit, value }) => unit === '%' && [4, 5, 10, 22].includes(value),
    );
    return token && found(token.value, token);
  });
  findings.set('vatPercent', rate);
}
