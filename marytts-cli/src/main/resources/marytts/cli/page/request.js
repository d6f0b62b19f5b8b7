// One request to the server, in each of the forms in which the page needs it.
const AUDIO = { wav: "WAVE_FILE", mp3: "MP3_FILE", opus: "OPUS_FILE", flac: "FLAC_FILE" };

/** An answer other than success. Its message is the server's own line. */
export class Refusal extends Error {}

export async function ask(route, parameters, signal) {
  const body = parameters && new URLSearchParams(parameters);
  const response = await fetch(route, { method: body ? "POST" : "GET", body, signal });
  if (!response.ok) {
    throw new Refusal((await response.text()).trim() || `HTTP ${response.status}`);
  }
  return response;
}

export class SpeechRequest {
  constructor(text, voice, rate, pitchHz) {
    this.text = text;
    this.voice = voice;
    this.isSsml = /^\s*(<\?xml|<speak[\s>/])/.test(text);
    this.parameters = {
      VOICE: voice.name,
      INPUT_TYPE: this.isSsml ? "SSML" : "TEXT",
      ...(rate !== 1 && effect("Rate", `durScale:${+(1 / rate).toFixed(3)}`)),
      ...(pitchHz !== 0 && effect("F0Add", `f0Add:${pitchHz}`)),
    };
  }

  stream(signal) {
    return this.#audio("WAVE_STREAM", signal);
  }

  marks(format, signal) {
    return ask("marks", { ...this.parameters, FORMAT: format, INPUT_TEXT: this.text }, signal);
  }

  /** Audio or marks, by the ending of the file. */
  file(ending) {
    return ending in AUDIO ? this.#audio(AUDIO[ending]) : this.marks(ending);
  }

  /** The line for a POSIX shell. */
  curl() {
    const quote = (text) => `'${text.replaceAll("'", "'\\''")}'`;
    const fields = Object.entries(this.#asAudio(AUDIO.wav)).map((pair) => pair.join("="));
    return `curl -f -o speech.wav ${quote(new URL("process", location.href).href)}`
      + ` -d ${quote(fields.join("&"))} --data-urlencode ${quote(`INPUT_TEXT=${this.text}`)}`;
  }

  #audio(format, signal) {
    return ask("process", { ...this.#asAudio(format), INPUT_TEXT: this.text }, signal);
  }

  #asAudio(format) {
    return { ...this.parameters, OUTPUT_TYPE: "AUDIO", AUDIO: format };
  }
}

function effect(name, parameters) {
  return { [`effect_${name}_selected`]: "on", [`effect_${name}_parameters`]: parameters };
}
