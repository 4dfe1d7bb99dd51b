import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractText } from 'unpdf';
import { describe, expect, test } from 'vitest';
import { REFERENCE_OFFERS } from '@/bundled/offers';
import { DEFAULT_SETTINGS } from '@/contract/settings';
import { titleOf } from '@/domain/offer/names';
import { STANDARD_HOME } from '@/domain/supply';
import { proposalHtml } from '@/formats/proposal/pdf';
import { writeWorkbook } from '@/formats/proposal/xlsx';
import { printPdfHeadless } from '@/system/print-pdf';
import { scratchFolder } from '../../support/context';
import { inputOf, LOGO, portfolioProposalOf, proposalOf, readings, SHOP } from '../../support/proposal';
import { hasLibreOffice, readWorkbook } from '../../support/workbook';
import { EVERY_KIND } from './offers';

const flat = (name, price, more = {}) => ({ name, energy: { price }, passThrough: [], ...more });
const year = (changes) =>
  inputOf({
    supply: SHOP,
    consumption: { months: [], yearlyKwh: 1000 },
    current: { offer: flat('Old', 0.15) },
    ...changes,
  });
const pdfText = (proposal) =>
  proposalHtml(proposal, 'en')
    .replace(/<style>.*<\/style>/s, '')
    .replace(/(<[^>]+>)+/g, '\n');

/** What both documents say. */
async function expectBoth(proposal, said, unsaid = /undefined|NaN/) {
  const book = await readWorkbook(await writeWorkbook(proposal, 'en'));
  const sheets = book.workbook.worksheets.map(({ name }) => book.text(name));
  for (const text of [pdfText(proposal), sheets.join('\n')]) {
    for (const phrase of said) expect(text).toContain(phrase);
    expect(text).not.toMatch(unsaid);
  }
  return book;
}

describe('the short form', () => {
  const crowded = proposalOf({
    offers: [...EVERY_KIND.slice(0, 2), ...REFERENCE_OFFERS],
    input: inputOf({ consumption: { months: readings(2700).slice(4) } }),
    note: 'An example note. '.repeat(30),
    sections: [],
  });

  test(
    'is two pages as a PDF, with what is estimated and somewhere to sign',
    { tags: 'electron' },
    async () => {
      const { text } = await extractText(await printPdfHeadless(proposalHtml(crowded, 'it')));
      expect(text).toHaveLength(2);
      expect(text[1]).toMatch(/Consumi stimati per.*Accetto questa proposta.*POD.*Luogo.*Data.*Firma/s);
    },
  );

  test(
    'stays at two pages with any number of offers, a long note or a few supply points',
    { tags: 'electron' },
    async () => {
      const input = inputOf({
        supply: SHOP,
        consumption: { months: [], yearlyKwh: 24_000 },
        assumptions: { on: '2026-12-10' },
      });
      const client = {
        name: 'Example client '.repeat(6),
        address: 'Example street 1',
        taxCode: '',
        vatNumber: '00000000000',
      };
      const consultant = {
        ...DEFAULT_SETTINGS,
        company: 'Example Studio',
        address: 'Example street 2',
        phone: '000',
        logo: LOGO,
      };
      const short = { sections: [], client, consultant };
      const dear = { ...input, current: { offer: flat('Old', 0.4) } };
      const proposals = [
        ...[1, 2, 3, 4, 5].map((count) =>
          proposalOf({
            ...short,
            input: dear,
            offers: EVERY_KIND.slice(0, count),
            note: 'An example note. '.repeat(17 * (count - 1)),
          }),
        ),
        ...[2, 8].map((count) => portfolioProposalOf(Array(count).fill(dear), EVERY_KIND, 'best', short)),
      ];
      // One printing serves for all.
      const pages = proposals.flatMap((proposal) =>
        ['it', 'en'].map((language) => proposalHtml(proposal, language)),
      );
      const bodies = pages.map((html) => /<body>(.*)<\/body>/s.exec(html)[1]).join('');
      const { text } = await extractText(
        await printPdfHeadless(pages[0].replace(/(?<=<body>).*/s, () => bodies)),
      );
      expect(text.map((page) => /Accettazione ·|Acceptance ·/.test(page))).toEqual(
        pages.flatMap(() => [false, true]),
      );
    },
  );

  test.skipIf(!hasLibreOffice)(
    'is two pages when a workbook with every sheet is printed',
    { tags: 'libreoffice', timeout: 300_000 },
    async () => {
      const folder = scratchFolder();
      const bytes = await writeWorkbook(crowded, 'en', { everySheet: true });
      expect((await readWorkbook(bytes)).workbook.worksheets).toHaveLength(8);
      writeFileSync(join(folder, 'book.xlsx'), bytes);
      const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
      execFileSync('soffice', [profile, '--headless', '--convert-to', 'pdf', 'book.xlsx'], {
        cwd: folder,
        stdio: 'ignore',
      });
      const { text } = await extractText(new Uint8Array(readFileSync(join(folder, 'book.pdf'))));
      expect(text).toHaveLength(2);
      for (const phrase of ['Consumption is estimated for', 'I accept this proposal', 'Signature'])
        expect(text[1]).toContain(phrase);
    },
  );

  test('has nothing to sign where the advice is to stay', () =>
    expectBoth(proposalOf({ offers: [flat('Dear', 0.2)], input: year() }), ['nothing to sign'], /Signature/));
});

describe('only what concerns the client', () => {
  test('no closed offer, code, twice-said supplier or word to the consultant', async () => {
    const offers = [
      flat('Expired', 0.05, { signUntil: '2025-01-31' }),
      flat('000971ESFFP01XXPRDEE136010420261', 0.1, { supplier: 'Example Alfa' }),
      flat('Beta Luce', 0.11, { supplier: 'Beta Luce', passThrough: ['capacity'] }),
    ];
    const input = year({ supply: { ...SHOP, kW: 100, voltage: 'MV' }, assumptions: { on: '2028-03-01' } });
    await expectBoth(
      proposalOf({ offers, input }),
      [
        'choose Fixed-price offer Example Alfa for',
        'The latest PUN used is',
        'estimated at the monthly rate',
      ],
      /Expired|000971|Beta Luce · Beta Luce|\b(BTA|MTA)\d|update the|Enter the|Load a/,
    );
  });

  test.each([
    ['Beta Luce Web', 'BETA LUCE S.p.A.', 'Beta Luce Web'],
    ['Sole Casa', 'Sol S.r.l.', 'Sole Casa · Sol S.r.l.'],
  ])('%s, by %s', (name, supplier, title) => expect(titleOf({ name, supplier })).toBe(title));
});

describe('the screen’s answer', () => {
  const offers = [flat('Low', 0.1)];
  const withFee = (amount) =>
    year({
      current: { offer: flat('Old', 0.15, { termMonths: 36, exitFee: { amount } }), since: '2025-06' },
    });

  // 1,000 kWh × 0.05 €/kWh = 50 € in a year.
  test('an exit fee comes off the saving', async () => {
    const book = await expectBoth(proposalOf({ offers, input: withFee(20) }), [
      'After the exit fee of €20.00, you save €30.00',
    ]);
    expect(book.row('Comparison', 'Saving in the first year')).toEqual(['–', 30]);
  });

  test('in a portfolio too: of two savings of 50 €, a fee of 20 € leaves 80 €, and one of 1,500 € the other 50 €', async () => {
    const withOne = (fee) => portfolioProposalOf([withFee(fee), withFee(0)], offers);
    const book = await expectBoth(withOne(20), ['after the exit fee']);
    expect(book.row('Summary', 'Total').at(-1)).toBe(80);
    const held = await expectBoth(withOne(1500), ['Stays on the present contract', 'costs €1,450.00 more']);
    expect(held.row('Summary', 'Total').at(-1)).toBe(50);
  });

  test('and says to stay where it outweighs it', () =>
    expectBoth(
      proposalOf({ offers, input: withFee(80) }),
      [
        'It pays to stay for now: Low would cost €50.00 less in the first year, but leaving your present contract costs €80.00',
      ],
      /Signature|cheapest offer compared/,
    ));

  test('over 24 months the winner and the saving are those of both years', () => {
    // The bonus wins the first year by 30 − 20, and loses the two by 40 − 30.
    const bonus = flat('Bonus', 0.12, { discounts: [{ amount: 30, per: 'once' }] });
    const proposal = proposalOf({
      offers: [bonus, ...offers],
      input: year({ assumptions: { rankOver: 24 } }),
    });
    return expectBoth(
      proposal,
      ['cheapest offer compared is Low', 'in 24 months, without VAT, which is €100.00 less'],
      /not the cheapest/,
    );
  });

  test('a stale price is marked, and is neither recommended nor the cheapest', () => {
    const stale = flat('Stale', 0.05, { source: { kind: 'portal', date: '2025-07-01' } });
    return expectBoth(
      proposalOf({ offers: [stale, ...offers], input: year({ assumptions: { on: '2026-12-10' } }) }),
      ['cheapest offer compared is Low', 'choose Low for', 'To be confirmed with the supplier'],
      /is Stale|not the cheapest/,
    );
  });

  test('a home and a shop together are given by what each bears', async () => {
    // 50 € with VAT at 10%, and 50 € without.
    const proposal = portfolioProposalOf([year({ supply: STANDARD_HOME }), year()], offers);
    const book = await expectBoth(proposal, ['Cost, less the VAT recovered']);
    expect(book.row('Summary', 'Total').at(-1)).toBe(105);
    expect(pdfText(proposal)).toContain('Saving a year\n€105.00');
    expect(book.row('Months', 'Total')).toEqual(book.row('Comparison', 'Cost, less the VAT recovered'));
  });
});

test('a break-even far beyond any PUN in the table is not given', () => {
  // Only 30 kWh follow the index, so the 50 € that it saves last until the PUN is above 1.5 €/kWh.
  const bracket = { to: 970 };
  const block = {
    name: 'Block',
    energy: { index: 'PUN', price: 0 },
    passThrough: [],
    charges: [{ amount: 0.1, per: 'kWh', bracket }],
    discounts: [{ amount: 100, per: 'percent', of: 'energy', bracket }],
  };
  const said = ['€/kWh, Block costs less than the present contract'];
  return expectBoth(proposalOf({ offers: [block], input: year() }), said, /If the PUN averages/);
});

describe('one piece of advice', () => {
  const offers = [flat('New', 0.1)];

  // 50 € a year saved, against a fee of 20 € that lapses after a month.
  const bound = { offer: flat('Old', 0.15, { exitFee: { amount: 20 } }), since: '2025-01', until: '2025-12' };

  test('where waiting saves more, the advice is to wait, once, with nothing to sign', async () => {
    const proposal = proposalOf({ offers, input: year({ current: bound }), sections: [] });
    const said = ['Wait until January 2026', 'It is better to wait until January 2026', 'nothing to sign'];
    await expectBoth(proposal, said, /I accept/);
    expect(pdfText(proposal).match(/better to wait/g)).toHaveLength(1);
  });

  test('a portfolio that should wait says so first, and does not offer a single supplier as cheaper', async () => {
    const proposal = portfolioProposalOf([year({ current: bound }), year({ current: bound })], offers);
    await expectBoth(
      proposal,
      ['Wait until January 2026', '2 supply points do better to wait'],
      /best single supplier/,
    );
  });

  test('a switch that is signed now gives a later start as a choice, not as the advice', async () => {
    await expectBoth(
      proposalOf({ offers, input: year({ current: bound }), select: ({ best }) => ({ recommended: best }) }),
      ['A start in January 2026'],
      /better to wait/,
    );
  });

  test('at medium voltage the next steps give the last day for notice', async () => {
    const current = {
      offer: flat('Old', 0.15),
      until: '2026-04',
      untilDay: '2026-04-14',
      notice: { count: 3, unit: 'months' },
    };
    const input = year({ current, supply: { ...SHOP, kW: 80, voltage: 'MV' } });
    await expectBoth(proposalOf({ offers, input }), [
      'To switch, the present supplier must be given notice',
      'by 14 January 2026',
    ]);
  });

  const medium = (price) =>
    year({
      supply: { ...SHOP, kW: 80, voltage: 'MV' },
      current: { offer: flat('Old', price), until: '2026-06', notice: { count: 3, unit: 'months' } },
    });

  test('advice to stay names the last day for notice, not the contract’s end', async () => {
    const said = ['Notice to the present supplier is due by 31 March 2026'];
    await expectBoth(
      proposalOf({ offers, input: medium(0.05) }),
      said,
      /let us compare again when|prices hold until June 2026:/,
    );
  });

  // Compared on 10 November: low voltage starts in December if filed that day, and three months' notice gives March.
  test.each([
    ['the filing day', year(), '2025-11-10', '2025-11-11'],
    ['the notice', medium(0.15), '2025-11-28', '2025-12-01'],
  ])('a start that %s has put out of reach asks for no signature', async (_, input, inTime, late) => {
    await expectBoth(proposalOf({ offers, input, date: inTime }), ['I accept'], /cannot be met/);
    await expectBoth(proposalOf({ offers, input, date: late }), ['cannot be met'], /I accept|Signature/);
  });

  test('a start that no filing can meet asks for no signature, even on the day', async () => {
    const { assumptions } = year();
    const input = year({ assumptions: { ...assumptions, start: '2025-11' } });
    await expectBoth(proposalOf({ offers, input }), ['cannot be met'], /I accept|Signature/);
  });

  test('a notice that was missed is among the next steps', () => {
    const current = { offer: flat('Old', 0.15), until: '2026-01', notice: { count: 6, unit: 'months' } };
    const proposal = proposalOf({ offers, input: { ...medium(0.15), current }, sections: [] });
    expect(pdfText(proposal)).toMatch(/3\. Notice was due by 31 July 2025/);
  });

  test('an old comparison asks for no signature', async () => {
    const proposal = proposalOf({ offers, input: year(), date: '2026-12-25' });
    await expectBoth(proposal, ['comparison of 10 November 2025 cannot be met'], /I accept|Signature/);
  });

  test('a portfolio gives the price that each supply point is asked to accept', async () => {
    await expectBoth(portfolioProposalOf([year(), year()], offers), ['New · 0.10 €/kWh']);
  });
});
