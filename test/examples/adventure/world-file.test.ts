import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { sharedDataFolder } from '../../support/shared-data.ts';

const schemaFile = join(sharedDataFolder, 'ldtk/JSON_SCHEMA.json');
const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

test.skipIf(!existsSync(schemaFile))("the world is a project by LDtk's own schema", () => {
  // The schema names its draft by an address that Ajv does not know.
  const validate = new Ajv({ strict: false, validateSchema: false }).compile(read(schemaFile));
  const project = read(new URL('../../../assets/adventure/world.ldtk', import.meta.url));
  validate(project);
  expect(validate.errors).toBe(null);
  delete project.levels[0].layerInstances[0].entityInstances[0].defUid;
  expect(validate(project)).toBe(false);
});
