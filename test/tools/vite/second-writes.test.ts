import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { catchSecondWrites } from '../../../tools/vite/second-writes.ts';
import { temporaryProject, writeFiles } from '../../support/command.ts';

const project = temporaryProject({ 'level.tmj': '{' });

test('a write that the watcher drops, as it follows close on another, is reported once', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const [watcher, changes] = [new EventEmitter(), vi.fn()];
  catchSecondWrites(watcher.on('change', changes), () => true);
  watcher.emit('change', join(project, 'level.tmj'));
  writeFiles(project, { 'level.tmj': '{}' });
  vi.runAllTimers();
  expect(changes).toHaveBeenCalledTimes(2);
});
