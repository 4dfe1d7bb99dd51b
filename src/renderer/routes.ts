import type { RouteRecordRaw } from 'vue-router';

/** Every screen, loaded when first shown. */
// prettier-ignore
export const ROUTES: RouteRecordRaw[] = [
  { path: '/import', component: () => import('./drop/SortScreen.vue') },
  { path: '/quote', component: () => import('./quick-quote/QuoteScreen.vue') },
  { path: '/supplies/:id/compare', component: () => import('./compare/CompareScreen.vue') },
  { path: '/supplies/:id/consumption', component: () => import('./consumption/ConsumptionScreen.vue') },
  { path: '/import/consumption', component: () => import('./consumption/ImportScreen.vue') },
  { path: '/import/quotes', component: () => import('./quotes/WhoseScreen.vue') },
  { path: '/comparisons/:id', component: () => import('./compare/SavedScreen.vue') },
  { path: '/proposals', component: () => import('./proposals/ProposalsScreen.vue') },
  { path: '/clients/:id/portfolio', component: () => import('./portfolio/PortfolioScreen.vue') },
  { path: '/tenders/:id', component: () => import('./tenders/TenderScreen.vue') },
  { path: '/settings', component: () => import('./settings/SettingsScreen.vue') },
  { path: '/clients', component: () => import('./client-screens/ClientsScreen.vue') },
  { path: '/clients/:id', component: () => import('./client-screens/ClientScreen.vue') },
  { path: '/offers', component: () => import('./catalogue/CatalogueScreen.vue') },
  { path: '/', component: () => import('./worklist/WorkListScreen.vue') },
  { path: '/commissions', component: () => import('./commissions/CommissionsScreen.vue') },
  { path: '/offers/new', component: () => import('./offer-editor/OfferScreen.vue') },
  { path: '/offers/:id', component: () => import('./offer-editor/OfferScreen.vue') },
  { path: '/review', component: () => import('./review/QueueScreen.vue') },
  { path: '/review/:id', component: () => import('./review/DocumentScreen.vue') },
  { path: '/layouts', component: () => import('./review/LayoutsScreen.vue') },
  { path: '/market', component: () => import('./market/MarketScreen.vue') },
  { path: '/audit', component: () => import('./audit/AuditScreen.vue') },
  { path: '/clients/:id/audit', component: () => import('./audit/ClientAuditScreen.vue') },
  { path: '/bills', component: () => import('./bills/BillsScreen.vue') },
  { path: '/supplies/:id/bills', component: () => import('./bills/BillCheckScreen.vue') },
];
