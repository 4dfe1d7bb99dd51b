/**
 * The long work, by name. A task is `(input, report: Report) => result`, with plain data in and out.
 * Each is loaded only by the worker that runs it, as in
 * `'area.work': async () => (await import('./area/work-task')).work`.
 */
export const TASKS = {
  // One line a task.
  'proposal.workbook': async () => (await import('./proposals/render-task')).workbookTask,
  'proposal.page': async () => (await import('./proposals/render-task')).pageTask,
  'report.render': async () => (await import('./report/render-task')).renderReports,
  'files.identify': async () => (await import('./files/identify-task')).identifyFiles,
  'consumption.read': async () => (await import('./consumption/read-task')).readTask,
  'consumption.paste': async () => (await import('./consumption/read-task')).pasteTask,
  'tender.request': async () => (await import('./tenders/request-task')).requestTask,
  'tender.replies': async () => (await import('./tenders/replies-task')).readReplies,
  'audit.overview': async () => (await import('./audit/tasks')).overviewTask,
  'audit.client': async () => (await import('./audit/tasks')).auditTask,
  'audit.workbook': async () => (await import('./audit/tasks')).workbookTask,
  'audit.letter': async () => (await import('./audit/tasks')).letterTask,
  'store.copy': async () => (await import('./store/copy')).copyStore,
  'store.findDamage': async () => (await import('./store/damage')).findDamage,
  'backups.makeKey': async () => (await import('./backups/seal')).makeKey,
  'backups.seal': async () => (await import('./backups/seal')).sealFile,
  'backups.unseal': async () => (await import('./backups/seal')).unsealFile,
  'offers.read': async () => (await import('./catalogue/read-task')).readOfferFiles,
  'priceLists.recognise': async () => (await import('@/formats/price-list/recognise')).isPriceList,
  'priceLists.read': async () => (await import('./price-lists/read-task')).readListTask,
  'worklist.savings': async () => (await import('./worklist/savings-task')).workOutSavings,
  'worklist.assemble': async () => (await import('./worklist/assemble-task')).assembleWorkList,
  'commissions.workbook': async () => (await import('@/formats/worklist/statement')).writeStatementWorkbook,
  'worklist.workbook': async () => (await import('@/formats/worklist/workbook')).writeWorkListWorkbook,
  'clientList.recognise': async () => (await import('@/formats/client-list/read')).isClientList,
  'clientList.preview': async () => (await import('./clients/list-task')).previewList,
  'clientList.prepare': async () => (await import('./clients/list-task')).prepareList,
  'clientList.write': async () => (await import('./clients/list-task')).exportList,
  'queue.previewSheet': async () => (await import('./queue/sheet-task')).previewSheet,
  'queue.splitSheet': async () => (await import('./queue/sheet-task')).splitSheet,
  'queue.sheetNames': async () => (await import('./queue/sheet-task')).sheetNames,
  'queue.read': async () => (await import('./queue/read-task')).readQueued,
  'quotes.read': async () => (await import('./quotes/read-task')).readQuoteTask,
  'market.read': async () => (await import('./market/read-task')).readMarketFiles,
};
