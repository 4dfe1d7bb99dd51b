// npm run kill-test -- [ROUNDS] [SEED]
import { killRounds, rehearse } from './rounds';

const [rounds = 200, seed = 1] = process.argv.slice(2).map(Number);
const cut = await killRounds(await rehearse('kill-test'), rounds, seed, (round, action) =>
  console.log(`${round}: killed in "${action}"`),
);

console.log(
  `\n${cut.length} rounds with seed ${seed}: every acknowledged write was present, and none half done.`,
);
for (const [action, times] of Map.groupBy(cut, String))
  console.log(`${String(times.length).padStart(4)}  ${action}`);
