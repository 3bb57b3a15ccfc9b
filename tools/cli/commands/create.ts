import { type Command, Option } from 'commander';
import { createProject } from '../../create/create-project.ts';
import { type Template, TEMPLATES } from '../../create/project-files.ts';
import { print, type JsonFlag } from '../output.ts';

/** The path as one word that can be pasted into a shell. */
function quote(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  if (/^[\w./-]+$/.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

function create(path: string, flags: JsonFlag & { template: Template }): void {
  const next = [`cd ${quote(path)}`, 'npm install', 'npm start'].map((line) => `  ${line}`).join('\n');
  print(
    createProject(path, flags.template),
    flags,
    ({ name, folder }) => `Created ${name} in ${folder}. Next:\n\n${next}`,
  );
}

/** `able create <folder>` */
export function addCreate(program: Command): void {
  program
    .command('create')
    .description('start a game of your own, with Vite, TypeScript and a test')
    .argument('<folder>', 'a new or empty folder')
    .addOption(new Option('--template <name>', 'the game to start from').choices(TEMPLATES).default('starter'))
    .action(create);
}
