import { cubicInOut } from 'svelte/easing';
import { prefersReducedMotion, Tween } from 'svelte/motion';
import { OMEGA, RAD_PER_DEG } from '../../shared/earth/constants';
import type { Scene } from './scene';

export type Frame = 'space' | 'ground';

/** The scene at one instant, as the camera sees it. */
export interface Shot {
  elapsedS: number;
  /** 1 in the frame that does not turn, and 0 in the one that does. */
  space: number;
  /** How far the Earth and the stars have turned before the camera. */
  earthDeg: number;
  starsDeg: number;
  /** The time over which speeds are averaged. */
  blurS: number;
}

const PACES = { slow: 1 / 3, normal: 1, fast: 3 };
/** At the normal pace a trip takes this long, or longer if the Earth would have to turn faster than this. */
const PLAY_S = 50;
const QUICKEST_DAY_S = 8;
const SWITCH_MS = 700;
/** With reduced motion, playing shows one still after another. */
const STILL_MS = 1500;
const SPIN_DEG_PER_S = OMEGA / RAD_PER_DEG;

/** The time, the pace and the point of view. With reduced motion it opens on a still, and else it plays at once. */
export class Player {
  elapsedS = $state(0);
  playing = $state(!prefersReducedMotion.current);
  pace = $state<keyof typeof PACES>('normal');
  #frame = $state<Frame>('space');
  /** The angle of whatever the present frame holds still: the stars, or the Earth. */
  #heldDeg = $state(0);
  readonly #space = new Tween(1, { easing: cubicInOut });

  constructor(readonly scene: Scene) {
    if (!this.playing) this.elapsedS = scene.tellingS;
    this.#heldDeg = -scene.masters[0].lonDeg - SPIN_DEG_PER_S * scene.tellingS;
  }

  get frame(): Frame {
    return this.#frame;
  }

  /** The picture does not jump: the Earth stops where it is, and the stars take over its turning. */
  set frame(frame: Frame) {
    const { earthDeg, starsDeg } = this.shot;
    [this.#frame, this.#heldDeg] = [frame, frame === 'space' ? starsDeg : earthDeg];
    void this.#space.set(Number(frame === 'space'), { duration: prefersReducedMotion.current ? 0 : SWITCH_MS });
  }

  get ended(): boolean {
    return this.elapsedS >= this.scene.spanS;
  }

  /** Seconds of the trip in each second of playing. */
  get rate(): number {
    return PACES[this.pace] * Math.min(this.scene.spanS / PLAY_S, 360 / SPIN_DEG_PER_S / QUICKEST_DAY_S);
  }

  get shot(): Shot {
    const { elapsedS } = this;
    const turnedDeg = SPIN_DEG_PER_S * elapsedS;
    const starsDeg = this.#heldDeg - (this.#frame === 'space' ? 0 : turnedDeg);
    const blurS = this.playing && !prefersReducedMotion.current ? this.rate / 4 : 0;
    return { elapsedS, space: this.#space.current, earthDeg: starsDeg + turnedDeg, starsDeg, blurS };
  }

  toggle(): void {
    if (!this.playing && this.ended) this.elapsedS = 0;
    this.playing = !this.playing;
  }

  seek(elapsedS: number): void {
    this.elapsedS = Math.max(0, Math.min(this.scene.spanS, elapsedS));
    if (this.ended) this.playing = false;
  }

  /** For an effect: lets the time run while it is playing. */
  run(): (() => void) | undefined {
    if (!this.playing) return undefined;
    const leastMs = prefersReducedMotion.current ? STILL_MS : 0;
    let lastMs: number | undefined;
    const advance = (nowMs: number): void => {
      request = requestAnimationFrame(advance);
      const passedMs = nowMs - (lastMs ??= nowMs);
      if (passedMs < leastMs) return;
      lastMs = nowMs;
      // A hidden window gets no frames, and takes up where it left off.
      this.seek(this.elapsedS + (this.rate * Math.min(passedMs, STILL_MS)) / 1000);
    };
    let request = requestAnimationFrame(advance);
    return () => cancelAnimationFrame(request);
  }
}
