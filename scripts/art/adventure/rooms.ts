/** An entity of the project. A `holder` or `gate` is the letter of another in the same room. */
export type Thing = readonly [identifier: string, fields?: Readonly<Record<string, string | readonly string[]>>];

/** A level. In its rows, a character that is not in `LEGEND` is a key of `things` or of `COMMON`. */
export interface Room {
  readonly name: string;
  readonly title: string;
  readonly floor: string;
  /** Of its floor on the minimap. */
  readonly color?: string;
  readonly isDark?: boolean;
  readonly rows: readonly string[];
  readonly things: Readonly<Record<string, Thing>>;
  /** The kind of item that each of these letters holds. */
  readonly holdings: Readonly<Record<string, string>>;
}

export const [COLUMNS, ROWS, ROOMS_ACROSS] = [24, 18, 3];

export const LEGEND: Readonly<Record<string, string>> = {
  '.': 'grass',
  ',': 'flowers',
  ':': 'path',
  _: 'paving',
  T: 'forest',
  O: 'forest',
  '~': 'water',
  '#': 'rock',
  X: 'masonry',
  '+': 'fence',
  o: 'boulder',
};

export const COMMON: Readonly<Record<string, Thing>> = {
  O: ['Oak'],
  Y: ['Oak'],
  H: ['House'],
  s: ['Slime'],
  v: ['Bat'],
  '*': ['Crystal'],
  '!': ['Torch'],
  h: ['Heart'],
};

const sign = (...lines: string[]): Thing => ['Sign', { lines }];
const BRAZIER: Thing = ['Brazier', { gate: 'G' }];

/** Row by row, from the north-west. */
export const ROOMS: readonly Room[] = [
  {
    name: 'Ruins',
    title: "The Warden's Hall",
    floor: 'paving',
    color: '#A0A3B7',
    rows: [
      'XXXXXXXXXXXXXXXXXXXXXXXX',
      'XXXXXXXXXXXXXXXXXXXXXXXX',
      'XX !     !   !     ! XXX',
      'XX                   XXX',
      'XX         W         XXX',
      'XX   XX         XX   XXX',
      'XX   XX         XX   XXX',
      'XX                   XXX',
      'XX                   XXX',
      'XX   XX         XX   XXX',
      'XX   XX         XX   XXX',
      'XX h               h XXX',
      'XXXXXXXXXXD XXXXXXXXXXXX',
      'TTT..,..!____!..,.......',
      'TOT......______:::::::::',
      'TTT.,..o..____.:::::::::',
      'TTTTT.....,.......o...TT',
      'TTTTTTOTTTTTTOTTTTTTOTTT',
    ],
    things: { W: ['Warden'], D: ['Door'] },
    holdings: { W: 'ember' },
  },
  {
    name: 'Lake',
    title: 'Mirror Lake',
    floor: 'grass',
    rows: [
      'TTTTTTTTTTTTTTTTTTTTTTTT',
      'TTTOTTTTTOTTTTTTOTTTTOTT',
      'TT....,.......s....,..TT',
      'TT.s...~~~~~~~~~~~....TT',
      'TT...~~~~~~~~~~~~~~~..TT',
      'TO..~~~~~~.,..~~~~~~..TT',
      'TT..~~~~~~.c.......,..OT',
      'TT..~~~~~~...,~~~~~~..TT',
      'TT,.~~~~~~~~~~~~~~~~..TT',
      'TT...~~~~~~~~~~~~~~...TT',
      'TO.....~~~~~~~~~~...,.TT',
      'TT..o...,....F........TT',
      'TT.........::.,....Y..TT',
      '....,...i..::.........OT',
      ':::::::::::::...,,....TT',
      ':::::::::::::....,..TTTT',
      'TT...,.....::....TTTTTTT',
      'TTTTOTTTTT.::.TTTTTOTTTT',
    ],
    things: {
      c: ['Chest'],
      i: sign("West: the Warden's Hall. Locked, and for good reason."),
      F: [
        'Villager',
        {
          name: 'Marlo',
          tag: 'fisher',
          needs: 'rod',
          lines: [
            'A slime ran off with my fishing rod. Well, oozed off.',
            'It went to the fen, west of the village. Bring it back and my lucky charm is yours.',
          ],
          thanks: ['My rod! Only a little sticky. Here, as I promised.'],
          later: ['They say the Warden glows just before it throws its cinders. Get behind a pillar.'],
        },
      ],
    },
    holdings: { c: 'tonic', F: 'charm' },
  },
  {
    name: 'Cave',
    title: 'Hollow Deep',
    floor: 'gravel',
    color: '#8F80A0',
    isDark: true,
    rows: [
      '########################',
      '#########* c  *#########',
      '###   ###      ####   ##',
      '## 1   ####G #####  2 ##',
      '##      ##    ###     ##',
      '##   v          #  v  ##',
      '###     o            *##',
      '####*      ###      ####',
      '#######   #####   ######',
      '###   #    ###      o ##',
      '## 3  #  v         v  ##',
      '##    ###      ###    ##',
      '##          o  ####  d##',
      '###  v         #####* ##',
      '#####*   #    ##########',
      '##########*   ##########',
      '###########  ###########',
      '###########  ###########',
    ],
    things: { 1: BRAZIER, 2: BRAZIER, 3: BRAZIER, G: ['Gate'], c: ['Chest'], d: ['Chest'] },
    holdings: { c: 'key', d: 'tonic' },
  },
  {
    name: 'Fen',
    title: 'Slumber Fen',
    floor: 'grass',
    rows: [
      'TTTTTTTTTTTTTTTTTTTTTTTT',
      'TTTTOTTTTTTOTTTTTTOTTTTT',
      'TT.,...~~~......,...TTTT',
      'TT..r..~~~..s.........TT',
      'TO.....~~~....~~~~..Y.TT',
      'TT..,..~~~...~~~~~....OT',
      'TT.....~~....~~~~..,..TT',
      'TT~~~..~~..o............',
      'TT~~~............:::::::',
      'TT~~..,...~~~....:::::::',
      'TT....s..~~~~~..........',
      'TO.......~~~~~..,..o..TT',
      'TT..~~~...~~~.....~~..TT',
      'TT..~~~~.......s.~~~~.TT',
      'TT.h.~~~..,......~~~~.OT',
      'TTT.,.......Y.........TT',
      'TTTTTOTTT.......TTTOTTTT',
      'TTTTTTTTTTTOTTTTTTTTTTTT',
    ],
    things: { r: ['Slime'] },
    holdings: { r: 'rod' },
  },
  {
    name: 'Village',
    title: 'Emberwick',
    floor: 'grass',
    rows: [
      'TTTTTTTTTT.::.TTTTTTTTTT',
      'TTOTTTTOT..::..TTOTTTTOT',
      'TT.........::.,.......TT',
      'TT.,.......::.........TT',
      'TT.........::.........TT',
      'TO..H...,.!::!....H...OT',
      'TT.,::...______...::,.TT',
      '....::...______K..::.i..',
      ':::::::::__B___:::::::::',
      ':::::::::______:::::::::',
      '.........___@__.........',
      'TT.+++++.........,....TT',
      'TT.+,,,+.......,~~~~..TT',
      'TO.+,,,..P.....~~~~~..OT',
      'TT.+++++.......~~~~.,.TT',
      'TTT.....,..Y..........TT',
      'TTTTOTTT......,.TTTOTTTT',
      'TTTTTTTTTTOTTTTTTTTTTTTT',
    ],
    things: {
      '@': ['Hero'],
      B: ['Beacon'],
      i: sign('East: Tangle Wood. North: Mirror Lake. West: Slumber Fen.'),
      K: [
        'Villager',
        {
          name: 'Keeper Orrin',
          tag: 'keeper',
          lines: [
            'Wren! The Warden has stolen the ember from our beacon, and without it the sun will not rise.',
            'The key to its hall lies in the cave beyond the wood, to the east. Find my old lantern on the way. And take this.',
          ],
          later: [
            'The lantern in the wood, the key in the cave, and then the hall, west of the lake. The gold mark on your map shows the way.',
          ],
        },
      ],
      P: [
        'Villager',
        {
          name: 'Pip',
          tag: 'child',
          lines: [
            'It has been evening for three whole days. Three days of bedtime!',
            'Take my tonic. It tastes of frogs, but it mends you.',
          ],
          later: ['Slimes are not clever, but they always find their way round to you.'],
        },
      ],
    },
    holdings: { K: 'sword', P: 'tonic' },
  },
  {
    name: 'Wood',
    title: 'Tangle Wood',
    floor: 'grass',
    rows: [
      '###########::###########',
      'TT########.::.#######TTT',
      'TTTO....i.!::!....,..OTT',
      'TT...,.....::...s.....TT',
      'TT..s.TTT..::..TTOT...TT',
      'TO....TOT..::..TTTT.,.TT',
      'TT.........::.........TT',
      '......,....::..o..TTTTTT',
      ':::::::::::::.....TOTTTT',
      ':::::::::::::..s......TT',
      '.........,......TT....OT',
      'TT..TTOTT...TTTTTTTT..TT',
      'TT..TTTTT...TOT.,.TT..TT',
      'TO..,...TT..TT..c.TO.sTT',
      'TT.h..s.....TT,.......TT',
      'TTT.......,.TTT....,.TTT',
      'TTTTOTTTTTTTTTTTTOTTTTTT',
      'TTTTTTTTTOTTTTTTTTTTTOTT',
    ],
    things: { c: ['Chest'], i: sign('Hollow Deep. Three fires open the gate. Bring a light.') },
    holdings: { c: 'lantern' },
  },
];
