import { fillSurface } from '../../src/draw/coordinates.ts';
import type { Device } from '../../src/host/loop/game.ts';
import { checkContainer, prepareContainer } from './elements.ts';

/** Puts the back end's element into a container, and keeps it at that size and at the display's pixel ratio. */
export function fitTo(container: HTMLElement, { maxPixelRatio = Infinity }: { maxPixelRatio?: number } = {}): Device {
  checkContainer(container);
  return (game) => {
    const restore = prepareContainer(container);
    const list = game.world.drawList;
    const { view } = list;
    const fitted = { x: 0, y: 0, scale: 1 };
    let width = -1;
    let height = -1;
    let ratio = -1;
    const wantedRatio = (): number => Math.min(devicePixelRatio, maxPixelRatio);

    function resize(): void {
      [width, height, ratio] = [container.clientWidth, container.clientHeight, wantedRatio()];
      game.backend?.resize(width, height, ratio);
      // The draw phase runs before the back end would tell the view.
      view.surfaceWidth = Math.max(1, width);
      view.surfaceHeight = Math.max(1, height);
      view.pixelRatio = ratio;
      fillSurface(list, fitted);
    }

    function mount(): void {
      const element = game.backend?.element;
      if (element) {
        // Out of the flow, so that its size cannot feed back into the container's. First, so that overlays cover it.
        Object.assign(element.style, { position: 'absolute', left: '0', top: '0' });
        container.prepend(element);
      }
      resize();
    }

    const observer = new ResizeObserver(() => {
      if (container.clientWidth === width && container.clientHeight === height) return;
      resize();
      // Resizing clears a canvas, and this frame has already been drawn.
      game.draw();
    });
    mount();
    observer.observe(container);
    const disconnects = [
      game.backendChanged.connect(mount),
      game.beforeFrame.connect(() => (wantedRatio() === ratio ? fillSurface(list, fitted) : resize())),
    ];
    return () => {
      observer.disconnect();
      for (const disconnect of disconnects) disconnect();
      game.backend?.element?.remove();
      view.filled.width = view.filled.height = 0;
      restore();
    };
  };
}
