import { createWorld, arcadePlugin, loadMaps, tileMapPlugin } from 'able-ecs';

export const property = (name, type, value) => `<property name="${name}" type="${type}" value="${value}"/>`;
export const properties = (...list) => `<properties>${list.join('')}</properties>`;

/** In `rows`, `#` is solid, `-` one-way, `_` solid in its lower half, `^` that upside down, and `~` animated. */
export function mapFile(rows, more = '', attributes = 'orientation="orthogonal"') {
  const cells = { '.': 0, '#': 1, '-': 2, _: 3, '^': 0x40000003, '~': 4 };
  return `<map ${attributes} width="${rows[0].length}" height="${rows.length}" tilewidth="16" tileheight="16">
    <tileset firstgid="1" tilewidth="16" tileheight="16">
      <image source="tiles.png" width="80" height="16"/>
      <tile id="0" type="Rock">${properties(property('solid', 'bool', true))}</tile>
      <tile id="1">${properties(property('oneWay', 'bool', true))}</tile>
      <tile id="2"><objectgroup><object id="1" x="0" y="8" width="16" height="8"/></objectgroup></tile>
      <tile id="3"><animation><frame tileid="3" duration="100"/><frame tileid="4" duration="100"/></animation></tile>
    </tileset>
    <layer name="Ground"><data encoding="csv">${rows
      .join('')
      .split('')
      .map((cell) => cells[cell])
      .join(',')}</data></layer>
    ${more}
  </map>`;
}

export async function worldWith(files, folder = 'levels') {
  const read = async (url) => new TextEncoder().encode(files[url.slice(folder.length + 1)] ?? '');
  const assets = await loadMaps(
    read,
    Object.fromEntries(Object.keys(files).map((name) => [name, `${folder}/${name}`])),
  );
  const world = createWorld({ capacity: 100, kernels: 'portable' });
  arcadePlugin(world, { gravity: 900 });
  tileMapPlugin(world, assets);
  return world;
}
