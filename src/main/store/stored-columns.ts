import { unpacked } from './codec';
import { STORED } from './stored';

type Check = (value: never) => unknown;

/** Where each kind of JSON is kept, for `findDamage`. A test fails for a column that is missing here. */
export const STORED_COLUMNS: Readonly<Record<string, Readonly<Record<string, Check>>>> = {
  settings: { value: STORED.setting.read },
  offers: { offer: STORED.offer.read, evidence: STORED.evidence.read, correction: STORED.correction.read },
  supply_points: {
    supply: STORED.supply.read,
    preferences: STORED.preferences.read,
    hints: STORED.hints.read,
    unpriced_contract: STORED.unpricedContract.read,
  },
  contracts: { contract: STORED.contract.read },
  consumption_imports: { warnings: STORED.messages.read, sources: STORED.sources.read },
  consumption_months: { months: STORED.months.read },
  table_layouts: { mapping: STORED.answers.read },
  market_changes: { records: STORED.marketRecords.read },
  hourly_prices: { prices: STORED.hourlyPrices.read },
  comparison_setups: { setup: STORED.setup.read },
  comparisons: {
    outcome: STORED.outcome.read,
    input: STORED.comparisonInput.read,
    pinned: STORED.pinned.read,
    // Its checksum vouches for the whole catalogue inside.
    sources: (bytes: Uint8Array) => unpacked('comparison', bytes),
  },
  proposal_contents: { content: STORED.proposal.read },
  proposal_offers: { offer: STORED.offer.read },
  switches: { contract: STORED.contract.read },
  signing_details: { details: STORED.signing.read },
  worklist_marks: { seen: STORED.seen.read },
  tenders: { tender: STORED.tender.read },
  bills: { bill: STORED.bill.read, passages: STORED.passages.read },
  bill_documents: { document: STORED.document.read },
  billing_mappings: { mapping: STORED.sheetMapping.read },
  claims: { claim: STORED.claim.read },
  commissions: { offer: STORED.commissioned.read },
  price_lists: { memory: STORED.listMemory.read },
  queued_files: { document: STORED.document.read, survey: STORED.survey.read },
  queue: {
    refusal: STORED.message.read,
    reading: STORED.reading.read,
    taught: STORED.reading.read,
    edit: STORED.edit.read,
  },
  layouts: { layout: STORED.layout.read },
  drafts: { draft: STORED.draft.read },
};
