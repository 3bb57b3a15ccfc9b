import { clamp, type View } from 'able-ecs';
import { HEIGHT, WIDTH } from './theme.ts';

export const MOST_ZOOM = 4;

/** Enlarges the slide about a point of it, into whatever room the surface has, and never looks past its edges. */
export function zoomTo(view: View, zoom: number, x = WIDTH / 2, y = HEIGHT / 2): void {
  const aspect = view.surfaceWidth / view.surfaceHeight;
  view.zoom = zoom;
  view.logicalWidth = clamp(HEIGHT * aspect, WIDTH, WIDTH * zoom);
  view.logicalHeight = clamp(WIDTH / aspect, HEIGHT, HEIGHT * zoom);
  const [across, down] = [view.width / zoom / 2, view.height / zoom / 2];
  view.lookAt(clamp(x, across, WIDTH - across), clamp(y, down, HEIGHT - down));
}
