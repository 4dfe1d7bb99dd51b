import type { Command } from 'commander';
import type { PlainKey } from '@/domain/message';
import { describeFinding, describeOfferPrice, yearlyFee } from '@/domain/offer/describe';
import type { Offer } from '@/domain/offer/schema';
import type { OffersReading } from '@/formats/offers';
import { LAYOUTS_OPTION } from '../arguments';
import { withListOptions, type ListOptions } from '../list-options';
import { Output, right, type OutputOptions } from '../output';

/** Past this many offers, notes would bury the warnings. */
const MAX_OFFERS_WITH_NOTES = 20;

function printFindings(offers: readonly Offer[], out: Output): void {
  for (const { name, code, verified, findings = [] } of offers) {
    const shown = findings.filter(
      ({ severity }) => severity !== 'note' || offers.length <= MAX_OFFERS_WITH_NOTES,
    );
    if (shown.length > 0 || verified === false) out.line(`\n${name}${code ? ` (${code})` : ''}`);
    if (verified === false) out.line(`  ${out.t('offer.reason.unverified')}`);
    for (const found of shown)
      out.line(
        `  ${out.t('portal.cli.severity', { severity: found.severity })} [${found.code}]: ${out.t(describeFinding(found))}`,
      );
  }
}

function print({ offers, skipped }: OffersReading, out: Output): void {
  const titled = (key: PlainKey): string => out.t(key);
  const hasSheets = offers.some(({ verified }) => verified !== undefined);
  const borneOut = ({ verified }: Offer): string =>
    verified === undefined ? '–' : out.t(verified ? 'ui.yes' : 'ui.no');
  if (offers.length > 0) {
    out.table(
      [
        ...(['editor.field.supplier', 'advice.offer', 'portal.cli.price'] as const).map(titled),
        right(titled('portal.cli.fee')),
        titled('review.listed.signUntil'),
        ...(hasSheets ? [titled('review.verified')] : []),
      ],
      offers.map((offer) => [
        (offer.supplier ?? '').slice(0, 36),
        offer.name.slice(0, 48),
        out.t(describeOfferPrice(offer)),
        out.number(yearlyFee(offer), 'euro'),
        offer.signUntil ? out.date(offer.signUntil, 'day') : '–',
        ...(hasSheets ? [borneOut(offer)] : []),
      ]),
    );
    printFindings(offers, out);
    out.line();
  }
  if (skipped.length > 0) {
    out.table(
      (['portal.cli.code', 'advice.offer', 'portal.cli.reason'] as const).map(titled),
      skipped.map(({ code, name, reason }) => [code, name.slice(0, 48), out.t(reason)]),
    );
    out.line();
  }
  const flagged = offers.filter((offer) => offer.unconfirmed).length;
  out.line(out.t('portal.cli.summary', { read: offers.length, flagged, skipped: skipped.length }));
}

/** Offer by offer, since a whole market's JSON as one string would double the memory that reading it takes. */
async function printJson({ offers, skipped }: OffersReading, warnings: string[], out: Output): Promise<void> {
  const { withWordedFindings } = await import('@/formats/offer-file/write');
  const indented = (value: unknown, indent: string): string =>
    JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`);
  process.stdout.write('{\n  "offers": [');
  for (const [at, offer] of offers.entries())
    process.stdout.write(
      `${at > 0 ? ',' : ''}\n    ${indented(withWordedFindings(offer, out.language), '    ')}`,
    );
  const reasons = skipped.map((one) => ({ ...one, reason: out.t(one.reason) }));
  process.stdout.write(
    `\n  ],\n  "skipped": ${indented(reasons, '  ')},\n  "warnings": ${indented(warnings, '  ')}\n}\n`,
  );
}

async function run(
  paths: string[],
  options: OutputOptions & ListOptions & { layouts?: string },
): Promise<void> {
  const out = new Output(options);
  const { loadOffers } = await import('../offers');
  const reading = await loadOffers(paths, options);
  const warnings = out.warn(reading.warnings);
  if (!out.wantsJson) return print(reading, out);
  await printJson(reading, warnings, out);
}

export function addReadOfferCommand(program: Command): void {
  const command = program
    .command('read-offer')
    .description('read offer files, price lists, terms sheets and the Portale Offerte’s files')
    .argument('<file...>', 'files or folders, plain, gzipped or zipped')
    .option(...LAYOUTS_OPTION)
    .action(run);
  withListOptions(command).optionsGroup('Output:');
}
