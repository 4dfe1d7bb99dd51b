const line = (...parts: unknown[]) => parts.filter((part) => part != null && part !== '').join(' | ');
const total = (values: number[]) => Math.round(values.reduce((sum, value) => sum + value, 0) * 100) / 100;

async function clientHoldings(call, clientId: number) {
  const { client, cases } = await call('clients.get', { id: clientId });
  const held = [client.name];
  const list = async (name, input, describe) => {
    for (const one of await call(name, input)) held.push(await describe(one));
  };
  for (const { supplyPoint, contracts } of cases) {
    const { id: supplyPointId, pod, supply, hints } = supplyPoint;
    held.push(line('supply', pod, supply.commodity, supply.use, supply.kW, hints.yearlyKwh));
    for (const { contract } of contracts)
      held.push(line('contract', contract.since, contract.offer.name, contract.offer.energy.price));
    const { imports } = await call('consumption.get', { supplyPointId });
    if (imports.length > 0) held.push(line('readings', imports.length, total(imports.map(({ kWh }) => kWh))));
    const bills = await call('bills.list', { supplyPointId });
    if (bills.length > 0)
      held.push(line('bills', bills.length, total(bills.map(({ bill }) => bill.amounts.total))));
    for (const { id } of bills) {
      const { page } = await call('bills.original', { id });
      if (page) held.push(line('original', page.name, page.document.text.length, page.pdf?.length));
    }
  }
  const of = { clientId };
  await list('comparisons.list', of, async ({ id }) => {
    const { name, outcome, offers } = await call('comparisons.get', { id });
    return line('comparison', name, offers.length, outcome.verdict, outcome.presentCost);
  });
  await list('proposals.list', of, async ({ id, number, state, saving }) =>
    line('proposal', number, state, (await call('proposals.get', { id })).points.length, saving),
  );
  await list('switches.list', of, ({ pod, promisedSaving, progress: { signedOn, startsOn, rejection } }) =>
    line('switch', pod, promisedSaving, signedOn, startsOn, rejection?.cause),
  );
  await list('tenders.list', of, ({ tender }) => line('tender', tender.name, tender.supplyPointIds.length));
  await list('calls.list', of, ({ text }) => line('call', text));
  await list('clientDocuments.list', of, ({ kind, name, size }) => line(kind, name, size));
  for (const { supplier, amount, sentOn } of (await call('audit.get', of)).claims)
    held.push(line('claim', supplier, amount, sentOn));
  const { accountHolder } = await call('dataSheet.details', of);
  if (accountHolder) held.push(line('data sheet', accountHolder));
  return held;
}

/**
 * What the app shows of a store, a line for each record. The bundled offers are left out,
 * as each release brings its own. `main` is a `windowlessMain`, or the real window.
 */
export async function holdingsOf(main) {
  const call = (name, input?) => main.call(name, input);
  const clients = [];
  for (const id of await call('clients.ids')) clients.push(await clientHoldings(call, id));
  const { waiting, refused } = await call('queue.list');
  const { company, colour, logo, represented } = await call('settings.get');
  const { changes, hourlyDays } = await call('market.get');
  const statement = await call('commissions.statement');
  return {
    clients,
    settings: line(company, colour, logo?.length, ...represented.map(({ name }) => name)),
    offers: (await call('offers.list'))
      .filter(({ origin, corrected }) => corrected || !['portal', 'reference', 'regulated'].includes(origin))
      .map(({ origin, clientName, offer }) => line(origin, clientName, offer.name, offer.energy.price)),
    queue: [...waiting, ...refused].map(({ name }) => name),
    layouts: (await call('layouts.list')).map(({ kind, supplier }) => line(kind, supplier)),
    drafts: (await call('drafts.list')).map(([key, { form }]) =>
      line(key.split(':')[0], ...Object.values(form)),
    ),
    market: [...changes.map(({ kind, name }) => line(kind, name)), ...hourlyDays],
    commissions: (await call('commissions.list')).map(({ offer, perContract, perMonth, perMwh, months }) =>
      line(offer.name, perContract, perMonth, perMwh, months),
    ),
    sales: statement.sales.map(({ client, terms, expected }) =>
      line(client, terms?.perContract, terms?.perMonth, terms?.perMwh, expected),
    ),
    payments: statement.rows.flatMap(({ payments }) =>
      payments.map(({ kind, amount }) => line(kind, amount)),
    ),
    damage: await call('upkeep.damage', { thorough: true }),
  };
}
