import adventure from '../../../examples/adventure/scene.ts';
import breakout from '../../../examples/breakout/scene.ts';
import platformer from '../../../examples/platformer/scene.ts';
import swarm from '../../../examples/swarm/scene.ts';
import { playReplay } from '../../examples/replays/play.ts';
import { showMarkup } from './markup.ts';
import { watchResources } from './resources.ts';
import { playRound } from './round.ts';

const games = { adventure, breakout, platformer, swarm };

Object.assign(window, {
  replay: (name, base64) =>
    playReplay(
      games[name],
      Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)),
    ),
  playRound: (name, options, renderer) => playRound(games[name], options, renderer),
  showMarkup,
  watchResources,
});
