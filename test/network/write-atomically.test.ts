import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { writeAtomically } from '../../src/network/write-atomically';
import { scratchFolder } from '../support/scratch';

const { folder, path, write } = scratchFolder();

describe('writing a file atomically', () => {
  it('leaves the old file, and nothing else, if the writing fails halfway', async () => {
    function* failing() {
      yield Buffer.from('new');
      throw new Error('interrupted');
    }
    await expect(writeAtomically(write('plan', 'old'), failing())).rejects.toThrow('interrupted');
    expect(readFileSync(path('plan'), 'utf8')).toBe('old');
    expect(readdirSync(folder)).toEqual(['plan']);
  });

  it.skipIf(process.platform === 'win32')('replaces what a link points at, and keeps its permissions', async () => {
    chmodSync(write('private', 'old'), 0o600);
    symlinkSync(path('private'), path('link'));
    await writeAtomically(path('link'), 'new');
    expect(readFileSync(path('private'), 'utf8')).toBe('new');
    expect([lstatSync(path('link')).isSymbolicLink(), statSync(path('private')).mode & 0o777]).toEqual([true, 0o600]);
  });

  it.skipIf(process.platform === 'win32')('leaves a shared file open to the others who write to it', async () => {
    chmodSync(write('shared', 'old'), 0o666);
    await writeAtomically(path('shared'), 'new');
    expect(statSync(path('shared')).mode & 0o777).toBe(0o666);
  });

  it('says why a place cannot be written', async () => {
    await expect(writeAtomically(path('absent/plan'), '')).rejects.toThrow('cannot be written: there is no such');
    await expect(writeAtomically(folder, '')).rejects.toThrow('cannot be written: it is a folder');
  });
});
