import { definePanel } from '../sandbox/panel.ts';
import { attachPage } from './page.ts';

export default definePanel(({ game, stage, speaker }) => attachPage(game, stage, speaker));
