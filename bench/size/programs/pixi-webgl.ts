import { Sprite, Texture, WebGLRenderer } from 'pixi.js';

const renderer = new WebGLRenderer();
await renderer.init({ skipExtensionImports: true });
document.body.append(renderer.canvas);
renderer.render(new Sprite(Texture.WHITE));
