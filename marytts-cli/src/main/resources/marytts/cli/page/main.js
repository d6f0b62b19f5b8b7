// Joins the form to the server, the player and the reading.
import { draft, remember } from "./draft.js";
import { examplesFor } from "./examples.js";
import { Player } from "./player.js";
import { Reading } from "./reading.js";
import { Refusal, SpeechRequest, ask } from "./request.js";
import { STRINGS, pageLanguageFor, say, translate } from "./strings.js";

const $ = (id) => document.getElementById(id);
const player = new Player($("audio"), () => setStatus("pressPlay"));
const reading = new Reading((seconds) => player.playFrom(seconds));
let voices = [];
let spoken = null;
let nextFrame = 0;
let running = new AbortController();

const chosenVoice = () => voices.find((voice) => voice.name === $("voice").value);
const currentRequest = () => new SpeechRequest($("text").value, chosenVoice(), +$("rate").value, +$("pitch").value);
const isOwnText = (text) =>
  text.trim() !== "" && !voices.some((voice) => Object.values(examplesFor(voice)).includes(text));

function setStatus(key) {
  $("status").textContent = key ? say(key) : "";
}

function showError(key, detail = "") {
  const cause = Object.assign(document.createElement("span"), { lang: "en", textContent: detail });
  $("error").replaceChildren(`${say(key)} `, cause);
  $("error").scrollIntoView({ block: "nearest" });
  setStatus();
}

function report(error) {
  if (error instanceof Refusal) {
    showError("refused", error.message);
  } else if (error.name !== "AbortError") {
    showError("offline");
  }
}

async function speak() {
  if (voices.length === 0 && !(await loadVoices())) {
    return;
  } else if ($("text").value.trim() === "") {
    showError("empty");
    $("text").focus();
    return;
  }
  running.abort();
  running = new AbortController();
  const { signal } = running;
  const request = currentRequest();
  player.reset();
  $("error").replaceChildren();
  setStatus("working");
  try {
    const audio = await request.stream(signal);
    spoken = request;
    $("result").hidden = false;
    reading.show(request);
    $("result").scrollIntoView({ block: "nearest" });
    await Promise.all([player.play(audio), request.voice.marks && showMarks(request, signal)]);
  } catch (error) {
    if (spoken !== request && signal === running.signal) {
      // The last text has lost its audio, and this one has none.
      $("result").hidden = $("analysis").hidden = true;
    }
    report(error);
  }
}

async function showMarks(request, signal) {
  const { marks } = await (await request.marks("json", signal)).json();
  reading.show(request, marks);
}

function stop() {
  running.abort();
  player.stop();
  setStatus();
}

function followAudio() {
  if (reading.follow(1000 * $("audio").currentTime) && !$("audio").paused) {
    player.useSilence();
  }
}

/** The element's own events come four times a second, too seldom for short words. */
function followEachFrame() {
  cancelAnimationFrame(nextFrame);
  followAudio();
  if (!$("audio").paused) {
    nextFrame = requestAnimationFrame(followEachFrame);
  }
}

async function download() {
  const ending = $("format").value;
  setStatus("working");
  try {
    const href = URL.createObjectURL(await (await spoken.file(ending)).blob());
    Object.assign(document.createElement("a"), { href, download: `speech.${ending}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    setStatus();
  } catch (error) {
    report(error);
  }
}

async function copyCurl() {
  try {
    await navigator.clipboard.writeText($("curl").textContent);
    setStatus("copied");
    $("copy").textContent = say("copied");
    setTimeout(() => ($("copy").textContent = say("copy")), 2000);
  } catch {
    // Over plain HTTP, only a page from this machine may use the clipboard.
    getSelection().selectAllChildren($("curl"));
    setStatus("selected");
  }
}

/** Replaces the text, but never loses one that the visitor wrote. */
function setText(text) {
  if (isOwnText($("text").value)) {
    draft.setAside.unshift($("text").value);
  }
  $("text").value = text;
  showRequest();
}

function showRequest() {
  const number = (value, options) => value.toLocaleString(document.documentElement.lang, options);
  const values = {
    rate: `${number(+$("rate").value, { minimumFractionDigits: 1 })}×`,
    pitch: `${number(+$("pitch").value, { signDisplay: "exceptZero" })} Hz`,
  };
  for (const [id, value] of Object.entries(values)) {
    $(`${id}-value`).textContent = value;
    $(id).setAttribute("aria-valuetext", value);
  }
  $("restore").hidden = draft.setAside.length === 0;
  $("curl").textContent = chosenVoice() ? currentRequest().curl() : "";
  remember({ text: $("text").value, rate: $("rate").value, pitch: $("pitch").value });
}

function showVoice() {
  const voice = chosenVoice();
  const examples = examplesFor(voice);
  $("text").lang = voice.language;
  $("licence").textContent = voice.licence || say("unstated");
  $("credit").textContent = voice.credit || say("unstated");
  $("examples").replaceChildren(
    ...Object.entries(examples).map(([key, text]) => {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: say(key) });
      button.addEventListener("click", () => {
        setText(text);
        speak();
      });
      return button;
    }));
  if (!isOwnText($("text").value) && !Object.values(examples).includes($("text").value)) {
    $("text").value = examples.greeting ?? "";
  }
  showRequest();
}

/** Lists the voices by the names of their languages, as the visitor calls them. */
function listVoices() {
  const code = document.documentElement.lang;
  const names = new Intl.DisplayNames([code], { type: "language", languageDisplay: "standard" });
  const groups = new Map();
  for (const voice of voices) {
    const language = names.of(voice.language).replace(/^./, (first) => first.toLocaleUpperCase(code));
    if (!groups.has(language)) {
      groups.set(language, Object.assign(document.createElement("optgroup"), { label: language }));
    }
    const gender = voice.gender in STRINGS[code] ? `, ${say(voice.gender)}` : "";
    groups.get(language).append(new Option(`${language}${gender} · ${voice.name}`, voice.name));
  }
  $("voice").replaceChildren(...groups.values());
  const preferred = voices.find((voice) => voice.name === draft.voice)
    ?? voices.find((voice) => voice.language.split("-")[0] === code);
  $("voice").value = (preferred ?? voices[0]).name;
  showVoice();
}

function setPageLanguage(code) {
  $("page-language").value = code;
  translate(code);
  reading.redraw();
  setStatus();
  if (voices.length > 0) {
    listVoices();
  }
}

async function loadVoices() {
  try {
    voices = await (await ask("page/voices.json")).json();
  } catch (error) {
    report(error);
    return false;
  }
  if (voices.length === 0) {
    showError("noVoices");
    return false;
  }
  listVoices();
  return true;
}

function listen() {
  const on = (id, event, handler) => $(id).addEventListener(event, handler);
  on("request", "submit", (event) => {
    event.preventDefault();
    speak();
  });
  on("request", "keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      speak();
    }
  });
  ["text", "rate", "pitch"].forEach((id) => on(id, "input", showRequest));
  on("voice", "change", () => {
    remember({ voice: $("voice").value });
    showVoice();
  });
  on("page-language", "change", () => {
    remember({ language: $("page-language").value });
    setPageLanguage(draft.language);
  });
  on("restore", "click", () => {
    // Taking turns, so that pressing again reaches each text that was set aside.
    const text = draft.setAside.shift();
    if (isOwnText($("text").value)) {
      draft.setAside.push($("text").value);
    }
    $("text").value = text;
    showRequest();
    $("text").focus();
  });
  on("stop", "click", stop);
  on("download", "click", download);
  on("copy", "click", copyCurl);
  on("audio", "playing", () => {
    setStatus();
    followEachFrame();
  });
  on("audio", "timeupdate", followAudio);
}

$("page-language").append(
  ...Object.entries(STRINGS).map(([code, { name }]) => Object.assign(new Option(name, code), { lang: code })));
// A text that was typed before this script ran comes first.
$("text").value ||= draft.text ?? "";
$("rate").value = draft.rate ?? 1;
$("pitch").value = draft.pitch ?? 0;
listen();
setPageLanguage(pageLanguageFor([new URLSearchParams(location.search).get("lang"), draft.language, ...navigator.languages]));
loadVoices();
