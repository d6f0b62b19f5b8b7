// Shows the speech marks: the text with the current word lit, and one sentence in detail.
// Whatever came from the visitor goes into text nodes, never into markup.
import { drawCurve } from "./curve.js";
import { say } from "./strings.js";

const $ = (id) => document.getElementById(id);

function element(name, className, text) {
  return Object.assign(document.createElement(name), { className, textContent: text });
}

/** The last of some marks that has begun, by bisection. */
function latest(marks, ms) {
  let low = -1;
  for (let high = marks.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    [low, high] = marks[middle].startMs <= ms ? [middle, high] : [low, middle];
  }
  return marks[low];
}

export class Reading {
  #playFrom;
  #sentences = [];
  #shown = 0;
  #lit = null;

  /** `playFrom` takes seconds. */
  constructor(playFrom) {
    this.#playFrom = playFrom;
    $("previous").addEventListener("click", () => this.#turn(-1));
    $("next").addEventListener("click", () => this.#turn(1));
    addEventListener("resize", () => this.redraw());
  }

  /** Shows the text of a request, with its marks once they have come. */
  show(request, marks = []) {
    this.#sentences = [];
    this.#lit = null;
    const text = document.createDocumentFragment();
    let end = 0;
    for (const mark of marks) {
      const sentence = this.#sentences.at(-1);
      if (mark.type === "sentence") {
        this.#sentences.push({ ...mark, index: this.#sentences.length, words: [], phones: [] });
      } else if (mark.type === "phone" && mark.startMs < sentence?.endMs) {
        sentence.phones.push(mark);
      } else if (mark.type === "word") {
        const start = Math.max(end, mark.start);
        const span = element("span", "", request.text.slice(start, mark.end));
        span.addEventListener("click", () => this.#playFrom(mark.startMs / 1000));
        text.append(request.text.slice(end, start), span);
        sentence.words.push({ ...mark, span, details: [] });
        end = Math.max(end, mark.end);
      }
    }
    $("read-along").replaceChildren(text, request.text.slice(end));
    $("read-along").classList.toggle("markup", request.isSsml);
    $("read-along").lang = $("words").lang = request.voice.language;
    $("analysis").hidden = this.#sentences.length === 0;
    this.#detail(0);
  }

  /** Lights the word that is spoken at a time, and says whether that lies between sentences. */
  follow(ms) {
    const sentence = latest(this.#sentences, ms);
    const word = sentence && latest(sentence.words, ms);
    const current = word && ms < word.endMs ? word : null;
    if (current !== this.#lit) {
      this.#light(false);
      this.#lit = current;
      if (current && sentence.index !== this.#shown) {
        this.#detail(sentence.index);
      }
      this.#light(true);
    }
    return sentence !== undefined && ms > sentence.endMs;
  }

  redraw() {
    this.#detail(this.#shown);
  }

  #light(on) {
    if (!this.#lit) {
      return;
    }
    const { span, details } = this.#lit;
    [span, ...details].forEach((part) => part.classList.toggle("lit", on));
    const box = $("read-along");
    const top = span.offsetTop - box.scrollTop;
    if (on && (top < 0 || top + span.offsetHeight > box.clientHeight)) {
      box.scrollTop = span.offsetTop - box.clientHeight / 4;
    }
    const frame = $("curve-frame");
    const band = details[1]?.getBBox();
    if (on && band && (band.x < frame.scrollLeft || band.x + band.width > frame.scrollLeft + frame.clientWidth)) {
      frame.scrollLeft = band.x - frame.clientWidth / 4;
    }
  }

  #turn(step) {
    const sentence = this.#sentences[this.#shown + step];
    if (sentence) {
      this.#detail(sentence.index);
      if (!$("audio").paused) {
        this.#playFrom(sentence.startMs / 1000);
      }
    }
  }

  #detail(index) {
    const sentence = this.#sentences[index];
    this.#shown = index;
    if (!sentence) {
      return;
    }
    $("pager").hidden = this.#sentences.length === 1;
    $("position").textContent = say("position", index + 1, this.#sentences.length);
    // Not `disabled`, which would take the focus away from the keyboard's user.
    $("previous").setAttribute("aria-disabled", index === 0);
    $("next").setAttribute("aria-disabled", index === this.#sentences.length - 1);
    const { bands, lowHz, highHz } = drawCurve($("curve"), sentence);
    $("curve-frame").setAttribute("aria-label", say("curve", lowHz, highHz));
    const hadFocus = $("words").contains(document.activeElement);
    $("words").replaceChildren(...sentence.words.map((word, i) => this.#card(word, bands[i])));
    if (hadFocus) {
      sentence.words[0].details[0].focus({ preventScroll: true });
    }
    this.#light(true);
  }

  #card(word, band) {
    const button = element("button", "", "");
    button.append(element("span", "written", word.text));
    if (word.spoken !== word.text.normalize().toLowerCase()) {
      button.append(element("span", "spoken", word.spoken));
    }
    button.append(element("span", "ipa", word.ipa));
    button.addEventListener("click", () => this.#playFrom(word.startMs / 1000));
    word.details = [button, band];
    const item = document.createElement("li");
    item.append(button);
    return item;
  }
}
