import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { armor, Decrypter, Encrypter } from 'age-encryption';
import { beforeEach, expect, test, vi } from 'vitest';
import { makeKey } from '@/main/backups/seal';
import { clientsIn } from '@/main/store/inspect';
import { scratchFolder } from '../../support/context';
import { practice } from '../../support/practice';

// Each use of a passphrase is slow by design. A file states its own work factor, so these are written with a small one.
const { setPassphrase } = Encrypter.prototype;
beforeEach(() => {
  const weak = vi.spyOn(Encrypter.prototype, 'setPassphrase').mockImplementation(function (passphrase) {
    setPassphrase.call(this, passphrase);
    this.setScryptWorkFactor(8);
  });
  return () => weak.mockRestore();
});

const passphrase = 'perché la lucerna è accesa';
const NAME = 'Example Zafferano';
const refusal = (key) => ({ reason: { key: `backups.sealed.${key}` } });
const readable = (folder) =>
  readdirSync(folder).filter((name) =>
    /Zafferano|SQLite|SECRET/.test(readFileSync(join(folder, name), 'latin1')),
  );

/** A new laptop with one client of its own, asked to restore `path`. */
async function asking(path) {
  const laptop = practice();
  const main = await laptop.start();
  await main.add('Mine');
  laptop.picks.path = path;
  await expect(main.call('backups.importAll')).rejects.toMatchObject(refusal('needed'));
  return main;
}

/** A stick that had a plain copy before the passphrase was set. */
async function sealedStick() {
  const desk = practice();
  const main = await desk.start();
  await main.add(NAME);
  await main.call('backups.chooseSecondFolder');
  const stick = desk.picks.path;
  expect(readable(stick)).toHaveLength(1);
  await main.call('backups.seal', { passphrase });
  await main.add('Later');
  await main.vault.close();
  return { desk, stick, vault: main.vault, newest: join(stick, `${main.vault.shelf.all()[0].id}.age`) };
}

test('a passphrase is stretched as the age command does it, by scrypt with N = 2^18', async () => {
  Encrypter.prototype.setPassphrase.mockRestore();
  const { locked } = await makeKey(passphrase);
  expect(Buffer.from(armor.decode(locked)).toString('latin1')).toMatch(/^-> scrypt \S+ 18$/m);
});

test('a sealed export opens on a new laptop; a wrong passphrase or a damaged file changes nothing', async () => {
  const old = await practice().start();
  await old.add(NAME);
  const { path, name } = await old.call('backups.exportAll', { passphrase });
  expect([readdirSync(old.folder), readable(old.folder)]).toEqual([['Lucerna 2026-03-02.lucerna.age'], []]);

  const main = await asking(path);
  const whole = readFileSync(path);
  const before = readdirSync(main.vault.home);
  for (const [bytes, typed, key] of [
    [whole, 'another one', 'wrong'],
    [whole.subarray(0, 40), passphrase, 'damaged'],
    [whole.subarray(0, -1), passphrase, 'damaged'],
    [whole.map((byte, at) => (at === 5000 ? ~byte : byte)), passphrase, 'damaged'],
  ]) {
    writeFileSync(path, bytes);
    await expect(main.call('backups.unseal', { passphrase: typed })).rejects.toMatchObject({
      ...refusal(key),
      where: { file: name },
    });
    expect([await main.names(), readdirSync(main.vault.home)]).toEqual([['Mine'], before]);
  }
  writeFileSync(path, whole);
  await main.call('backups.unseal', { passphrase: passphrase.normalize('NFD') });
  expect(await main.names()).toEqual([NAME]);
});

test('the stick holds nothing plain, and one of its copies is enough on a new laptop', async () => {
  const { stick, newest, vault } = await sealedStick();
  // Two made by hand, the day's, and the key.
  expect([readdirSync(stick).length, readable(stick)]).toEqual([4, []]);
  expect(readFileSync(join(vault.home, 'machine.json'), 'utf8')).not.toMatch(/SECRET|accesa/);

  const alone = join(scratchFolder(), 'copy.age');
  copyFileSync(newest, alone);
  const main = await asking(alone);
  await expect(main.call('backups.unseal', { passphrase: 'another' })).rejects.toMatchObject(
    refusal('wrong'),
  );
  await main.call('backups.unseal', { passphrase });
  expect(await main.names()).toEqual([NAME, 'Later']);

  const laptop = practice();
  laptop.picks.path = stick;
  const unaware = await laptop.start();
  await unaware.call('backups.chooseSecondFolder');
  expect((await unaware.call('backups.status')).problem.values.cause.key).toBe('backups.sealed.folder');
  expect(readable(stick)).toEqual([]);
});

test('with the store and its own backups lost, recovery offers the sealed copy', async () => {
  const { desk, vault } = await sealedStick();
  for (const path of [vault.file, vault.shelf.folder]) rmSync(path, { recursive: true });
  const main = await desk.start();
  const { offer } = main.vault.trouble;
  expect(offer).toMatchObject({ sealed: true, clients: null });
  await expect(main.call('backups.restore', { id: offer.id })).rejects.toMatchObject(refusal('needed'));
  await main.call('backups.unseal', { passphrase });
  expect(await main.names()).toEqual([NAME, 'Later']);
});

test.skipIf(spawnSync('age', ['--version']).error)(
  'the age command opens a copy, with the key beside it',
  async () => {
    const { stick, newest } = await sealedStick();
    const key = readdirSync(stick).find((name) => name.startsWith('lucerna-key-'));
    // The command takes a passphrase only from a terminal.
    const unlocker = new Decrypter();
    unlocker.addPassphrase(passphrase);
    const input = await unlocker.decrypt(armor.decode(readFileSync(join(stick, key), 'utf8')));
    const plain = join(scratchFolder(), 'plain.lucerna');
    execFileSync('age', ['--decrypt', '--identity', '-', '--output', plain, newest], { input });
    expect(clientsIn(plain)).toBe(2);
  },
);

test('a sealed restore that is cancelled changes nothing', async () => {
  const old = await practice().start();
  const main = await asking((await old.call('backups.exportAll', { passphrase })).path);
  const cancelling = new AbortController();
  const unsealing = main.vault.unseal(passphrase, cancelling.signal);
  cancelling.abort();
  await expect(unsealing).rejects.toThrow();
  expect(await main.names()).toEqual(['Mine']);
});
