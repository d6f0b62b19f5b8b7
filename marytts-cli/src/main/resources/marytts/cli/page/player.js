// Plays a WAV stream in the browser's own audio element, which every keyboard and screen reader
// can work. A long text starts from what has arrived, and is swapped for more during a silence.
const HEADER_BYTES = 44;
const PATIENCE_MS = 200;
const LEAST_START_SECONDS = 4;
const SEARCHED_SECONDS = 8;
const QUIET_SECONDS = 0.1;

export class Player {
  #audio;
  #onBlocked;
  #stream = null;

  /** `onBlocked` is called if the browser will not play without another click. */
  constructor(audio, onBlocked) {
    this.#audio = audio;
    this.#onBlocked = onBlocked;
    audio.addEventListener("ended", () => this.#ranOut());
  }

  /** Drops the last speech. Called within a click, it also lets a phone play the next. */
  reset() {
    this.#stream = null;
    URL.revokeObjectURL(this.#audio.src);
    this.#audio.removeAttribute("src");
    this.#audio.load();
  }

  stop() {
    this.#audio.pause();
    if (this.#stream) {
      this.#stream.starved = false;
    }
  }

  /** Plays a response as it arrives, and resolves when all of it has. */
  async play(response) {
    const stream = { chunks: [], bytes: 0, loaded: 0, whole: false, starved: true };
    this.#stream = stream;
    const started = performance.now();
    const reader = response.body.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      stream.chunks.push(next.value);
      stream.bytes += next.value.length;
      if (stream.starved && performance.now() - started > PATIENCE_MS) {
        await this.#load(stream);
      }
    }
    stream.whole = true;
    if (stream.starved || this.#audio.paused) {
      await this.#load(stream);
    }
  }

  /** Says that nothing is being spoken just now, so that a swap would not be heard. */
  useSilence() {
    if (this.#stream?.whole) {
      this.#load(this.#stream);
    }
  }

  async playFrom(seconds) {
    if (this.#stream && seconds >= this.#audio.duration) {
      await this.#load(this.#stream);
    }
    this.#audio.currentTime = seconds;
    this.#resume();
  }

  #ranOut() {
    if (this.#stream && !(this.#stream.whole && this.#stream.loaded === this.#stream.bytes)) {
      this.#stream.starved = true;
      this.#load(this.#stream);
    }
  }

  /** Gives the element what has arrived, if that is enough, and keeps its place. */
  async #load(stream) {
    if (stream.loaded === stream.bytes || stream.bytes <= HEADER_BYTES) {
      return;
    }
    const file = new Blob(stream.chunks);
    const whole = stream.whole;
    stream.chunks = [file];
    const header = new DataView(await file.slice(0, HEADER_BYTES).arrayBuffer());
    const bytesPerSecond = header.getUint32(28, true);
    if (!whole && file.size - stream.loaded < LEAST_START_SECONDS * bytesPerSecond) {
      return;
    }
    const end = whole ? file.size : await quietestEnd(file, stream.loaded, bytesPerSecond);
    if (stream !== this.#stream || end <= stream.loaded) {
      return;
    }
    header.setUint32(4, end - 8, true);
    header.setUint32(40, end - HEADER_BYTES, true);
    const { currentTime, paused, playbackRate, src } = this.#audio;
    this.#audio.src = URL.createObjectURL(new Blob([header, file.slice(HEADER_BYTES, end)], { type: "audio/wav" }));
    Object.assign(this.#audio, { currentTime, playbackRate });
    URL.revokeObjectURL(src);
    if (stream.starved || !paused) {
      this.#resume();
    }
    Object.assign(stream, { loaded: end, starved: false });
  }

  #resume() {
    this.#audio.play().catch((error) => error.name === "NotAllowedError" && this.#onBlocked());
  }
}

/** The middle of the quietest moment near the end of some 16-bit samples, as a byte offset. */
async function quietestEnd(file, loaded, bytesPerSecond) {
  const even = (offset) => 2 * Math.floor(offset / 2);
  const from = even(Math.max((loaded + HEADER_BYTES + file.size) / 2, file.size - SEARCHED_SECONDS * bytesPerSecond));
  const samples = new Int16Array(await file.slice(from, even(file.size)).arrayBuffer());
  const width = Math.floor((QUIET_SECONDS * bytesPerSecond) / 2);
  let best = { at: 0, level: Infinity };
  for (let at = 0; at + width <= samples.length; at += width) {
    const level = samples.subarray(at, at + width).reduce((sum, sample) => sum + Math.abs(sample), 0);
    best = level <= best.level ? { at, level } : best;
  }
  return from + even(2 * best.at + width);
}
