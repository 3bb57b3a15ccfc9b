import { Application, Sprite, Texture } from 'pixi.js';

const application = new Application();
await application.init();
document.body.append(application.canvas);
application.stage.addChild(new Sprite(Texture.WHITE));
