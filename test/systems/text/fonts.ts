import { PNG } from 'pngjs';

/** Size 10, lines of 12. A, V and the digits are on page 0, and é on page 1. V moves 2 closer after A. */
export const FNT = `info face="Test Face" size=-10 bold=0 charset="" padding=0,0,0,0
common lineHeight=12 base=9 scaleW=128 scaleH=16 pages=2 packed=0
page id=0 file="first page.png"
page id=1 file="second.png"
chars count=18
char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=4 page=0 chnl=15 letter="space"
char id=34 x=0 y=0 width=2 height=2 xoffset=0 yoffset=0 xadvance=3 page=0 chnl=15 letter="""
char id=65 x=0 y=0 width=6 height=8 xoffset=1 yoffset=2 xadvance=8 page=0 chnl=15
char id=86 x=8 y=0 width=7 height=8 xoffset=0 yoffset=2 xadvance=7 page=0 chnl=15
char id=233 x=0 y=0 width=5 height=10 xoffset=-1 yoffset=0 xadvance=5 page=1 chnl=15
${'0123456789-.,'
  .split('')
  .map(
    (digit, i) =>
      `char id=${digit.charCodeAt(0)} x=${16 + 8 * i} y=0 width=5 height=8 xoffset=0 yoffset=2 xadvance=6 page=0`,
  )
  .join('\n')}
kernings count=1
kerning first=65 second=86 amount=-2
`;

const tags = (name) =>
  FNT.split('\n')
    .filter((line) => line.startsWith(`${name} `))
    .map((line) => `<${line.replace(/=([^" ]+)/g, '="$1"')}/>`)
    .join('\n');

export const XML = `<?xml version="1.0"?>
<font>${tags('info')}${tags('common')}<pages>${tags('page')}</pages>
<chars count="18">${tags('char')}</chars><kernings>${tags('kerning')}</kernings></font>`;

function page(...color) {
  const png = new PNG({ width: 128, height: 16 });
  png.data.fill(Buffer.from([...color, 255]));
  return PNG.sync.write(png);
}

export const FILES = {
  'art/font.fnt': FNT,
  'art/font.xml': XML,
  'art/first page.png': page(255, 255, 255),
  'art/second.png': page(0, 255, 0),
};

export const readFrom = (files) => (path) => files[path] ?? Promise.reject(new Error('no such file'));
