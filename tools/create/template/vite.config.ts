import { able } from 'able-ecs/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  // Compiles kernels.
  plugins: [able()],
  // With relative paths, the built game works in any folder of any site.
  base: './',
  // In kB, before compression. pixi is most of it.
  build: { chunkSizeWarningLimit: 1100 },
});
