import { Texture } from 'pixi.js';

/** When a thing counts as released although it has not been collected. */
const IS_CLOSED = { audioContexts: (context) => context.state === 'closed', webglContexts: (gl) => gl.isContextLost() };

/** Notes, weakly, what the page makes from now on. `countResources()` then tells how many were made and are left. */
export function watchResources(): void {
  const made = { worlds: [], memories: [], workers: [], audioContexts: [], webglContexts: [] };
  const track = (kind, thing) => (made[kind].push(new WeakRef(thing)), thing);
  const tracked = (kind, Type) =>
    new Proxy(Type, { construct: (_, parameters) => track(kind, new Type(...parameters)) });

  WebAssembly.Memory = tracked('memories', WebAssembly.Memory);
  window.Worker = tracked('workers', Worker);
  window.AudioContext = tracked('audioContexts', AudioContext);
  const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext');
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    return context && kind === 'webgl2' ? track('webglContexts', context) : context;
  };

  function count(kind) {
    const kept = made[kind].map((reference) => reference.deref()).filter(Boolean);
    return { made: made[kind].length, kept: kept.length, open: kept.filter((one) => !IS_CLOSED[kind]?.(one)).length };
  }
  const countResources = () => Object.fromEntries(Object.keys(made).map((kind) => [kind, count(kind)]));
  // These textures are shared by every renderer of a page.
  const countPixiListeners = () =>
    Texture.WHITE.source.listenerCount('change') + Texture.EMPTY.source.listenerCount('change');
  Object.assign(window, { track, countResources, countPixiListeners });
}
