/** The values of the enum Item in LDtk, and the names of their pictures. */
export const KINDS = ['sword', 'lantern', 'key', 'ember', 'rod', 'charm', 'tonic'] as const;

export type Kind = (typeof KINDS)[number];

/** What is said on finding each. */
export const FOUND: Record<Kind, readonly string[]> = {
  sword: ['You got the sword! It swings whenever there is nobody to talk to.'],
  lantern: ['You got the lantern! It lights your way, and cold braziers too.'],
  key: ["You got the key to the Warden's Hall, west of the lake."],
  ember: ['You got the ember! Carry it home to the beacon.'],
  rod: ['You got a fishing rod. Somebody must be missing it.'],
  charm: ['You got the lucky charm, and two more hearts!'],
  tonic: ['You got a tonic. Drink it to get all your hearts back.'],
};

/** What the quest needs, in order. The minimap points to the first that the hero has not had. */
export const ERRANDS: readonly Kind[] = ['sword', 'lantern', 'key', 'ember'];
