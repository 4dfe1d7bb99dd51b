import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasDisplay } from '../../scripts/lib/run.mjs';

/** The machine's own display or, where there is none, a virtual one. */
export async function openDisplay(): Promise<{ env: Record<string, string>; close(): void }> {
  if (hasDisplay) return { env: {}, close() {} };
  const server = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const close = () => {
    process.off('exit', close);
    server.kill();
  };
  process.on('exit', close);
  const [number] = await Promise.race([once(server.stdio[3]!, 'data'), once(server, 'exit')]);
  return { env: { DISPLAY: `:${String(number).trim()}` }, close };
}
