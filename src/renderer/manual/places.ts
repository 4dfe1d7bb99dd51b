/** The files of docs/manual, in the order of the contents. */
export const PAGES = [
  'README',
  'home',
  'documents',
  'business',
  'price-list',
  'tender',
  'audit',
  'calls',
  'data',
  'electricity-bill',
  'gas-bill',
  'glossary',
] as const;
export type Page = (typeof PAGES)[number];

/** A page, and perhaps one of its sections by its anchor in English. */
export type Place = readonly [page: Page, anchor?: string];

/** Where the manual opens from each route. */
export const PLACES: Readonly<Record<string, Place>> = {
  '/': ['calls'],
  '/audit': ['audit'],
  '/bills': ['audit', 'check-a-single-bill'],
  '/clients': ['business'],
  '/clients/:id': ['business'],
  '/clients/:id/audit': ['audit', 'read-the-result'],
  '/clients/:id/portfolio': ['business', 'one-supplier-or-the-best-for-each-site'],
  '/commissions': ['calls', 'count-your-commissions'],
  '/comparisons/:id': ['home', 'read-the-comparison'],
  '/import': ['documents'],
  '/import/consumption': ['business', 'load-the-consumption'],
  '/import/quotes': ['business', 'add-a-quote-made-for-this-client'],
  '/layouts': ['documents', 'lucerna-learns-from-you'],
  '/market': ['price-list', 'keep-the-market-up-to-date'],
  '/offers': ['price-list'],
  '/offers/:id': ['price-list', 'add-a-single-offer'],
  '/offers/new': ['price-list', 'add-a-single-offer'],
  '/proposals': ['home', 'leave-a-proposal'],
  '/quote': ['home'],
  '/review': ['documents'],
  '/review/:id': ['documents', 'answer-the-questions'],
  '/settings': ['data'],
  '/supplies/:id/bills': ['audit', 'check-a-single-bill'],
  '/supplies/:id/compare': ['home', 'read-the-comparison'],
  '/supplies/:id/consumption': ['business', 'load-the-consumption'],
  '/tenders/:id': ['tender'],
};
