import { Peer } from './peer.ts';
import { LOST } from './state.ts';

/** Longer than any delay, in ticks. */
const RING = 64;

/** Two machines, and the packets on their way between them. */
export class Link {
  readonly peers = [new Peer(0), new Peer(1)];
  readonly waiting = [false, false];
  /** Both have all input for this many steps. */
  settled = 0;
  disagreements = 0;
  /** By the tick of arrival and the sender: how many steps of input the newest packet holds. */
  readonly #arrivals = new Int32Array(2 * RING);
  #now = 0;

  begin(seed: number): void {
    for (const peer of this.peers) peer.begin(seed);
    this.#arrivals.fill(0);
    this.#now = this.settled = this.disagreements = 0;
  }

  tick(redButtons: number, blueButtons: number, redPacket: number, bluePacket: number): void {
    const red = this.peers[0];
    const blue = this.peers[1];
    this.waiting[0] = !red.play(redButtons);
    this.waiting[1] = !blue.play(blueButtons);
    this.#carry(0, redPacket);
    this.#carry(1, bluePacket);
    this.#now++;
    for (const end = Math.min(red.rollback.confirmed, blue.rollback.confirmed); this.settled < end; this.settled++) {
      if (red.digests[this.settled] !== blue.digests[this.settled]) this.disagreements++;
    }
  }

  #carry(sender: number, delay: number): void {
    const from = this.peers[sender];
    const to = this.peers[1 - sender];
    if (delay !== LOST) this.#arrivals[2 * ((this.#now + delay) % RING) + sender] = from.made;
    to.hear(from, this.#arrivals[2 * (this.#now % RING) + sender]);
    to.rollback.correct();
  }
}
