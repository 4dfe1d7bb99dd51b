import { app } from 'electron';
import { PRINT_SWITCH } from '@/system/print-pdf';
import { CLI_SWITCH, runCommandLine } from './shell/command-line';
import { registerPageScheme } from './shell/page';
import { printOnce } from './shell/print-once';
import { closeToOutsiders } from './shell/security';
import { startApp } from './shell/start';

registerPageScheme();
closeToOutsiders();

function start(): Promise<void> {
  const { commandLine } = app;
  if (commandLine.hasSwitch(CLI_SWITCH)) return runCommandLine();
  if (commandLine.hasSwitch(PRINT_SWITCH)) return printOnce(commandLine.getSwitchValue(PRINT_SWITCH));
  return startApp();
}

// Not awaited: Electron gets ready only once this module has finished.
start().catch((error: unknown) => {
  console.error(error);
  app.exit(1);
});
