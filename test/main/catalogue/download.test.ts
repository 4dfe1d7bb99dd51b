import { expect, onTestFinished, test, vi } from 'vitest';
import { translate } from '@/locales/translate';
import { downloadOffers } from '@/main/catalogue/download';
import {
  gasPlacetFile,
  placetText,
  portalServer,
  xmlDual,
  xmlGasOffer,
  xmlOffer,
  xmlText,
} from '../../support/portal';
import { stockedMain } from '../../support/stocked';

const TODAY = '2027-01-02';
const XML = '/offerteML/2027_1/PO_Offerte_E_MLIBERO_20270102.xml';

async function portal(answers) {
  const server = await portalServer(answers);
  vi.stubEnv('LUCERNA_PORTAL_URL', server.address);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close();
  });
  return server;
}

test('it takes the latest of each file, and asks for nothing before the click', async () => {
  const server = await portal({
    [XML]: xmlText([xmlOffer()]),
    '/offerte/2027_1/PO_Offerte_E_PLACET_20270102.csv': '<!DOCTYPE html><p>Pagina non trovata</p>',
    '/offerte/2026_12/PO_Offerte_E_PLACET_20261231.csv': (response) =>
      response.writeHead(302, { location: '/moved.csv' }).end(),
    '/moved.csv': placetText([{}]),
  });
  const { call } = stockedMain({ today: TODAY });
  await call('offers.list');
  expect(server.requests).toEqual([]);

  const report = await call('offers.download');
  expect(report.files.map(({ day }) => day)).toEqual(['2026-12-31', TODAY]);
  expect(report.notes.map((note) => translate('en', note))).toEqual([
    expect.stringMatching(/no recent file of tariffs for electricity/),
    expect.stringMatching(/free-market offers for gas/),
    expect.stringMatching(/PLACET offers for gas/),
    expect.stringMatching(/tariffs for gas/),
    expect.stringMatching(/dual-fuel offers/),
  ]);
  expect((await call('offers.list')).at(-1).offer).toMatchObject({
    name: 'Esempio 1',
    supplier: 'Società Esempio S.p.A.',
  });
});

test('it takes the files of gas and of bundles too', async () => {
  await portal({
    [XML]: xmlText([xmlOffer()]),
    [XML.replace('_E_', '_G_')]: xmlText([xmlGasOffer()]),
    [XML.replace('_E_', '_D_')]: xmlText([xmlDual()]),
    '/offerte/2027_1/PO_Offerte_G_PLACET_20270102.csv': Buffer.from(gasPlacetFile([{}]).bytes).toString(),
    '/parametriML/2027_1/PO_Parametri_Mercato_Libero_G_20270102.csv': 'nome_parametro,valore\nqt,0.11\n',
  });
  const { call, store } = stockedMain({ today: TODAY });
  expect((await call('offers.download')).files.map(({ offers }) => offers)).toEqual([1, 1, 1, 2]);
  expect(store.market.records()).toMatchObject([{ from: '2027-01', values: { 'gas.qt': 0.11 } }]);
});

const breakOff = (response) =>
  response.writeHead(200, { 'content-length': 9999 }).write('<?xml', () => response.destroy());

test.each([
  ['no connection', { '*': (response) => response.destroy() }, /cannot be reached/],
  [
    'a server error',
    { [XML]: xmlText([xmlOffer()]), '*': (response) => response.writeHead(503).end() },
    /error \(503\)/,
  ],
  ['a refusal', { '*': (response) => response.writeHead(403).end() }, /refused \(403\).*firewall/],
  ['no files', {}, /No file of offers/],
  ['a broken download', { [XML]: breakOff }, /broke off/],
  ['a damaged file', { [XML]: xmlText([xmlOffer()]).slice(0, -50) }, /is cut short/],
  ['something else', { [XML]: 'Servizio in manutenzione' }, /none of the Portale Offerte’s open data/],
])('%s is told in plain words, and changes nothing', async (_, answers, words) => {
  await portal(answers);
  const { call } = stockedMain({ today: TODAY });
  const before = await call('offers.list');
  expect(await call('offers.download').catch((refusal) => translate('en', refusal.describe()))).toMatch(
    words,
  );
  expect(await call('offers.list')).toEqual(before);
});

test('a refusal of one day does not keep it from the day before, and is named for a file that never came', async () => {
  await portal({
    '/offerteML/2027_1/PO_Offerte_E_MLIBERO_20270101.xml': xmlText([xmlOffer()]),
    '*': (response) => response.writeHead(403).end(),
  });
  const { files, notes } = await stockedMain({ today: TODAY }).call('offers.download');
  expect(files.map(({ day }) => day)).toEqual(['2027-01-01']);
  expect(translate('en', notes[0])).toMatch(/PLACET.*refused \(403\)/);
});

test('it follows no redirect to another site', async () => {
  const other = await portal({});
  await portal({ '*': (response) => response.writeHead(302, { location: other.address }).end() });
  await expect(stockedMain({ today: TODAY }).call('offers.download')).rejects.toThrow(
    'catalogue.download.moved',
  );
  expect(other.requests).toEqual([]);
});

test('it gives up on a server that stays silent', async () => {
  const { address } = await portal({ '*': () => {} });
  const { online, report, signal } = stockedMain();
  await expect(
    online((get) => downloadOffers({ address, get, report, signal, today: TODAY, silenceMs: 50 })),
  ).rejects.toThrow('catalogue.download.offline');
});
