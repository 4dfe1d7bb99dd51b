import { InvalidArgumentError, type Command } from 'commander';
import { DEFAULT_SETTINGS } from '@/contract/settings';
import { defaultSelection, freezeComparison } from '@/domain/proposal/freeze';
import { NO_PLACE, SECTIONS, type Frozen, type Proposal, type Section } from '@/domain/proposal/proposal';
import type { Language } from '@/locales/catalogue';
import { writeWhole } from '@/system/disk';
import { printPdfHeadless } from '@/system/print-pdf';
import { unverifiedWarnings, type LoadedComparison } from './load';

export interface ProposalOptions {
  readonly xlsx?: string;
  readonly pdf?: string;
  readonly client?: string;
  readonly consultant?: string;
  readonly pod?: string;
  readonly sections?: readonly Section[];
}

function sectionsArgument(text: string): Section[] {
  const names = text === 'all' ? SECTIONS : text.split(',').map((name) => name.trim());
  const sections = SECTIONS.filter((section) => names.includes(section));
  if (sections.length === new Set(names).size) return sections;
  throw new InvalidArgumentError(`Give all, or some of ${SECTIONS.join(',')}.`);
}

export function withProposalOptions(command: Command): Command {
  return command
    .option('--xlsx <file>', 'write the proposal as a workbook')
    .option('--pdf <file>', 'write the same proposal as a PDF')
    .option(
      '--sections <list>',
      `add to its two pages: all, or some of ${SECTIONS.join(',')}`,
      sectionsArgument,
    )
    .option('--client <name>', 'whom the proposal is for')
    .option('--consultant <name>', 'whom it is from');
}

/** It has no number and no logo, as the command line leaves the store alone. */
export function addressed(frozen: Frozen, options: ProposalOptions): Proposal {
  return {
    ...frozen,
    note: '',
    sections: options.sections ?? [],
    number: null,
    date: frozen.points[0].assumptions.on,
    client: options.client ? { name: options.client, address: '', taxCode: '', vatNumber: '' } : null,
    consultant: { ...DEFAULT_SETTINGS, company: options.consultant ?? '' },
  };
}

function proposalOf(
  { comparison, market, readingNotes }: LoadedComparison,
  options: ProposalOptions,
): Proposal {
  const selection = defaultSelection(comparison, { ...NO_PLACE, pod: options.pod ?? '' });
  const [point] = freezeComparison(comparison, market, selection).points;
  const { current } = comparison.input;
  const shown = [current?.offer, current?.renewal, ...selection.offers.map(({ offer }) => offer)];
  const doubts = unverifiedWarnings(shown);
  const warnings = [...readingNotes, ...doubts, ...point.warnings];
  return addressed({ points: [{ ...point, warnings }], portfolio: null }, options);
}

export async function writeProposal(
  loaded: LoadedComparison,
  options: ProposalOptions,
  language: Language,
): Promise<string[]> {
  if (options.xlsx === undefined && options.pdf === undefined) return [];
  // Programs read this workbook by its sheets' names.
  return writeDocuments(proposalOf(loaded, options), options, language, true);
}

/** Gives the paths that it wrote. */
export async function writeDocuments(
  proposal: Proposal,
  { xlsx, pdf }: ProposalOptions,
  language: Language,
  everySheet: boolean,
): Promise<string[]> {
  if (xlsx !== undefined) {
    const { writeWorkbook } = await import('@/formats/proposal/xlsx');
    await writeWhole(xlsx, await writeWorkbook(proposal, language, { everySheet }));
  }
  if (pdf !== undefined) {
    const { proposalHtml } = await import('@/formats/proposal/pdf');
    await writeWhole(pdf, await printPdfHeadless(proposalHtml(proposal, language)));
  }
  return [xlsx, pdf].filter((path) => path !== undefined);
}
