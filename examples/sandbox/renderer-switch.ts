import { formatNumber } from './controls/format.ts';
import type { Controls } from './controls/types.ts';
import { openRenderer, outgrowsSvg, RENDERERS, SVG_ITEM_LIMIT, type Renderer } from './renderers.ts';
import type { Visit } from './visit.ts';

const TOO_MANY = `SVG suits up to ${formatNumber(SVG_ITEM_LIMIT)} items, and this picture has more.`;

/** Adds the choice of back end. A picture that outgrows SVG goes back to pixi, or else waits until it has shrunk. */
export function addRendererSwitch(bar: Controls, visit: Visit): void {
  const { game, assets, signal, preferences, messages, refresher } = visit;
  const isTooMuch = (): boolean => outgrowsSvg(game.world.drawList);
  let wanted = preferences.renderer;
  let hasPixiFailed = false;

  async function switchTo(renderer: Renderer): Promise<void> {
    if (renderer === 'svg' && isTooMuch()) return messages.notify(TOO_MANY);
    wanted = renderer;
    try {
      const backend = await openRenderer(renderer, assets);
      if (signal.aborted || wanted !== renderer) return backend.destroy();
      game.setBackend(backend);
      game.draw();
      preferences.renderer = renderer;
    } catch (error) {
      hasPixiFailed ||= renderer === 'pixi';
      wanted = preferences.renderer;
      throw error;
    }
  }

  bar.segments('Renderer', {
    choices: RENDERERS,
    labels: { svg: 'SVG' },
    get: () => wanted,
    set: (renderer) => refresher.act(() => switchTo(renderer)),
  });
  refresher.add(() => {
    if (wanted !== 'svg' || !isTooMuch()) return;
    messages.notify(
      `${TOO_MANY} ${hasPixiFailed ? 'It stands still until there are fewer.' : 'Now drawing with pixi.'}`,
    );
    if (!hasPixiFailed) refresher.act(() => switchTo('pixi'));
  });
}
