// Writes one description of a map in both of Tiled's syntaxes, each with the omissions that Tiled makes in it.
// A property is [name, type, value], and the value of a class is a list of properties.

const escaped = (value) => String(value).replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function element(name, attributes, content = '') {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const text = pairs.map(([key, value]) => ` ${key}="${escaped(typeof value === 'boolean' ? +value : value)}"`);
  return `<${name}${text.join('')}>${content}</${name}>`;
}

function xmlProperties(properties = []) {
  const entries = properties.map(([name, type, value]) => {
    if (type === 'class') return element('property', { name, type, propertytype: name }, xmlProperties(value));
    if (String(value).includes('\n')) return element('property', { name }, escaped(value));
    return element('property', { name, type: type === 'string' ? undefined : type, value: String(value) });
  });
  return entries.length > 0 ? element('properties', {}, entries.join('\n')) : '';
}

const members = (list) =>
  Object.fromEntries(list.map(([name, type, value]) => [name, type === 'class' ? members(value) : value]));

const jsonProperties = (properties = []) =>
  properties.map(([name, type, value]) =>
    type === 'class' ? { name, type, propertytype: name, value: members(value) } : { name, type, value },
  );

function xmlObject({ properties, ellipse, point, polygon, polyline, text, ...attributes }) {
  const path = (name, points) => points && element(name, { points: points.map(({ x, y }) => `${x},${y}`).join(' ') });
  const label = text && element('text', { ...text, text: undefined }, escaped(text.text));
  const shape =
    (ellipse && '<ellipse/>') ||
    (point && '<point/>') ||
    path('polygon', polygon) ||
    path('polyline', polyline) ||
    label;
  return element('object', attributes, xmlProperties(properties) + (shape ?? ''));
}

function jsonObject({ properties, ...object }) {
  const defaults = object.template ? {} : { name: '', type: '', width: 0, height: 0, rotation: 0, visible: true };
  const stated = Object.entries(object).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(stated), properties: jsonProperties(properties) };
}

function xmlLayer({ type, properties, layers, objects, data, image, ...attributes }) {
  const content =
    layers?.map(xmlLayer).join('') ??
    objects?.map(xmlObject).join('') ??
    (data
      ? element('data', { encoding: 'csv' }, `\n${data}\n`)
      : element('image', { source: image, width: 8, height: 8 }));
  return element(type === 'tilelayer' ? 'layer' : type, attributes, xmlProperties(properties) + content);
}

function jsonLayer({ properties, layers, objects, ...layer }) {
  const children = { layers: layers?.map(jsonLayer), objects: objects?.map(jsonObject) };
  const size = layer.image && { imagewidth: 8, imageheight: 8 };
  return { x: 0, y: 0, ...layer, ...size, ...children, properties: jsonProperties(properties) };
}

const SHEET = { name: 'sheet', tilewidth: 16, tileheight: 16 };

/** The files `map`, `set` and `template`, each in the syntax that `isXml` gives for its name. */
export function writeMap({ grid, layers, tileset: { tile, offset, ...tileset }, template }, isXml) {
  const reference = { firstgid: 1, source: 'set' };
  const xml = {
    map: element('map', grid, element('tileset', reference) + layers.map(xmlLayer).join('\n')),
    set: element(
      'tileset',
      { ...SHEET, ...tileset },
      element('tileoffset', offset) +
        element('image', { source: 'sheet.png', width: 32, height: 32 }) +
        element('tile', { id: 1, type: 'Lamp' }, xmlProperties(tile)),
    ),
    template: element('template', {}, element('tileset', reference) + xmlObject(template)),
  };
  const json = {
    map: { type: 'map', ...grid, tilesets: [reference], layers: layers.map(jsonLayer) },
    set: {
      type: 'tileset',
      ...SHEET,
      ...tileset,
      image: 'sheet.png',
      imagewidth: 32,
      imageheight: 32,
      tileoffset: offset,
      tiles: [{ id: 1, type: 'Lamp', properties: jsonProperties(tile) }],
    },
    template: { type: 'template', tileset: reference, object: jsonObject(template) },
  };
  return Object.fromEntries(
    Object.keys(xml).map((name) => [name, isXml(name) ? xml[name] : JSON.stringify(json[name])]),
  );
}
