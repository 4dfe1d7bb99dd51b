import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { readMachineSettings, updateMachineSettings } from '@/main/machine-settings';
import { writeWhole } from '@/system/disk';
import { scratchFolder } from '../support/folder';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
vi.mock('node:fs/promises', async (original) => {
  const fs = await original<typeof import('node:fs/promises')>();
  return { ...fs, rename: vi.fn(fs.rename) };
});
afterEach(() => void vi.restoreAllMocks());

function held() {
  throw Object.assign(new Error('held'), { code: 'EPERM', syscall: 'rename' });
}

test('on Windows, a rename waits for a file that an antivirus holds', async () => {
  const folder = scratchFolder();
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.mocked(rename).mockImplementationOnce(held).mockImplementationOnce(held);
  vi.mocked(renameSync).mockImplementationOnce(held).mockImplementationOnce(held);
  await writeWhole(join(folder, 'a.txt'), 'whole');
  updateMachineSettings(folder, { language: 'it' });
  expect(readFileSync(join(folder, 'a.txt'), 'utf8')).toBe('whole');
  expect(readMachineSettings(folder)).toEqual({ language: 'it' });
});

test('elsewhere it is refused, and leaves no draft', async () => {
  const folder = scratchFolder();
  vi.spyOn(process, 'platform', 'get').mockReturnValue('linux');
  vi.mocked(rename).mockImplementationOnce(held);
  await expect(writeWhole(join(folder, 'a.txt'), 'whole')).rejects.toThrow('platform.disk.locked');
  expect(readdirSync(folder)).toEqual([]);
});
