import { createWorld, letteringPlugin, measureText, tileMapPlugin, widgetPlugin } from 'able-ecs';

const world = createWorld();
letteringPlugin(world);
widgetPlugin(world);
tileMapPlugin(world, { maps: {}, images: {} });
console.log(measureText(world, { text: 'Hello' }).width);
