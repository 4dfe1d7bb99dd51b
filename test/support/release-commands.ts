import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { monthRange } from '@/domain/calendar/dates';
import { ROOT } from '../../scripts/lib/run.mjs';
import { GAS_OFFERS, gasReadings, OLD_GAS_CONTRACT } from './gas';
import { indexedOffer, madeInvoice, pdrOf, podOf } from './invoices';

const [POD, PDR] = [podOf(1), pdrOf(1)];
const invoice = (pod, month, more = {}) =>
  new TextDecoder().decode(madeInvoice({ pod, month, kWh: 1000, ...more }).bytes);

const FILES = {
  'gas.csv': ['pdr,month,Smc', ...gasReadings().map(({ month, kWh }) => `${PDR},${month},${kWh}`)].join('\n'),
  'power.csv': [
    'pod,month,F1,F2,F3',
    ...monthRange('2024-11', '2025-10').map((month) => `${POD},${month},1000,600,400`),
  ].join('\n'),
  'gas-offers.json': GAS_OFFERS,
  'gas-present.json': OLD_GAS_CONTRACT.offer,
  'gas-signed.json': indexedOffer(0.1, 'gas'),
  'signed.json': indexedOffer(0.014),
  'bids.json': [
    { name: 'Example fixed', code: 'ALFA', energy: { price: 0.12, losses: 'added' } },
    {
      name: 'Example indexed',
      code: 'BETA',
      energy: { index: 'PUN', price: 0.01 },
      deposit: { amount: 500 },
    },
    { name: 'Example gas', code: 'GAMMA', commodity: 'gas', energy: { index: 'PSV', price: 0.1 } },
  ],
  'listino.csv':
    'Fornitore;Offerta;Prezzo (€/MWh);Quota fissa (€/anno)\nExample Listini;Example listed;140;120',
  'sites.csv': `Cliente;POD;PDR;Uso;Potenza;Regione;Fornitore;Prezzo (€/kWh)
Example Works;${POD};;altri usi;15;;Example Present;0,1873
Example Works;;${PDR};altri usi;;Lombardia;;`,
  'dear.xml': invoice(POD, '2025-05', { spread: 0.024 }),
  'right.xml': invoice(POD, '2025-07'),
  'twice.xml': invoice(POD, '2025-07', { number: 'BIS', issuedOn: '2025-09-01' }),
  'gas.xml': invoice(PDR, '2026-01', { spread: 0.15 }),
};

const GAS = '--offers gas-offers.json --current gas-present.json --on 2025-11-10';
const COMMANDS = [
  `compare --consumption gas.csv --province 037 ${GAS} --current-since 2025-04`,
  `compare --smc 5000 --use business --region 03 --psv 0.4 --rank-over 24 ${GAS}`,
  'compare --consumption power.csv --use business --kw 15 --offers bids.json --current signed.json --cost-of-money 5 --on 2025-11-10',
  `advise --consumption gas.csv --region 08 --winter mild ${GAS}`,
  'advise --consumption power.csv --use business --kw 15 --offers bids.json --current signed.json --on 2025-11-10',
  'tender --sites sites.csv --consumption power.csv gas.csv --offers bids.json --pun 0.11 --psv 0.4 --on 2025-11-10',
  'audit dear.xml right.xml twice.xml --current signed.json',
  'audit gas.xml --current gas-signed.json',
  'check-bill gas.xml --current gas-signed.json',
  'read-bill gas.xml',
  'read-consumption gas.csv',
  'read-offer gas-offers.json listino.csv --list-commodity electricity --list-losses added',
  'read-clients sites.csv',
  'worklist --on 2025-11-10',
];

/** Runs every command on its files and on this store, inside `scratch`. Gives the fixture, one run a line. */
export function recordCommands(store: Uint8Array, scratch: string) {
  const cwd = join(scratch, 'commands');
  mkdirSync(cwd);
  for (const [name, content] of Object.entries(FILES))
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content));
  writeFileSync(join(cwd, 'lucerna.db'), store);
  const env = { ...process.env, LC_ALL: 'C', LUCERNA_TODAY: '2026-12-25', LUCERNA_HOME: cwd };
  const runs = COMMANDS.map((command) => {
    const args = [join(ROOT, 'bin/lucerna'), ...command.split(' '), '--json'];
    const printed = execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
    const output = JSON.parse(printed, (key, value) =>
      key === 'months' && Array.isArray(value) ? value.slice(0, 1) : value,
    );
    return JSON.stringify({ command, output });
  });
  return `{\n"files": ${JSON.stringify(FILES)},\n"runs": [\n${runs.join(',\n')}\n]\n}\n`;
}
