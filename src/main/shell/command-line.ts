import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';

/** The installed app has no Node beside it, so its `lucerna` command is `lucerna-app --cli -- ARGUMENTS`. */
export const CLI_SWITCH = 'cli';

export async function runCommandLine(): Promise<void> {
  // Away from the profile of an app that may be open.
  const profile = mkdtempSync(join(tmpdir(), 'lucerna-cli-'));
  app.setPath('userData', profile);
  app.dock?.hide();
  process.on('exit', () => rmSync(profile, { recursive: true, force: true }));

  const cli = new URL(/* @vite-ignore */ './cli.js', import.meta.url).href;
  process.argv = [process.execPath, cli, ...process.argv.slice(process.argv.indexOf('--') + 1)];
  await import(/* @vite-ignore */ cli);

  for (const stream of [process.stdout, process.stderr])
    await new Promise((flushed) => stream.write('', flushed));
  await app.whenReady();
  app.exit(Number(process.exitCode ?? 0));
}
