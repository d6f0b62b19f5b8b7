// What the page says, in each of its languages. {0} and {1} stand for values.
export const STRINGS = {
  en: {
    name: "English",
    tagline: "Type something, and hear it spoken.",
    pageLanguage: "Language of the page",
    voice: "Voice", male: "male", female: "female", neutral: "neutral",
    text: "Text",
    hint: "Ctrl+Enter speaks. A text that starts with <speak> is read as SSML.",
    examples: "Examples:", greeting: "Greeting", numbers: "Numbers", questions: "Questions", ssml: "SSML",
    restore: "Bring my text back",
    speak: "Speak", stop: "Stop",
    rate: "Rate", pitch: "Pitch",
    licence: "Licence", credit: "Credit", unstated: "not stated",
    speech: "Speech", readAlong: "The text being spoken",
    format: "Format of the download", audio: "Audio", marks: "Captions and times", download: "Download",
    howRead: "How it was read", previous: "Previous sentence", next: "Next sentence",
    position: "{0} of {1}", curve: "Pitch curve, from {0} to {1} hertz",
    curl: "The same request with curl", copy: "Copy", copied: "Copied.", selected: "Selected: copy it with Ctrl+C.",
    working: "Preparing…", pressPlay: "Ready. Press play to hear it.",
    empty: "Type some text first.",
    refused: "The server could not do that:",
    offline: "The server did not answer, or broke off. Your text is still here.",
    noVoices: "The server has no voice installed.",
    classic: "MaryTTS's own form",
  },
  pt: {
    name: "Português",
    tagline: "Escreva algo e ouça em voz alta.",
    pageLanguage: "Idioma da página",
    voice: "Voz", male: "masculina", female: "feminina", neutral: "neutra",
    text: "Texto",
    hint: "Ctrl+Enter lê o texto. Se ele começar com <speak>, é lido como SSML.",
    examples: "Exemplos:", greeting: "Saudação", numbers: "Números", questions: "Perguntas", ssml: "SSML",
    restore: "Recuperar meu texto",
    speak: "Falar", stop: "Parar",
    rate: "Velocidade", pitch: "Tom",
    licence: "Licença", credit: "Créditos", unstated: "não consta",
    speech: "Fala", readAlong: "O texto que está sendo falado",
    format: "Formato do arquivo", audio: "Áudio", marks: "Legendas e tempos", download: "Baixar",
    howRead: "Como foi lido", previous: "Frase anterior", next: "Próxima frase",
    position: "{0} de {1}", curve: "Curva de entonação, de {0} a {1} hertz",
    curl: "A mesma requisição com curl", copy: "Copiar", copied: "Copiado.", selected: "Selecionado: copie com Ctrl+C.",
    working: "Preparando…", pressPlay: "Pronto. Aperte o botão de reproduzir.",
    empty: "Escreva um texto primeiro.",
    refused: "O servidor não conseguiu atender:",
    offline: "O servidor não respondeu, ou a conexão caiu. Seu texto continua aqui.",
    noVoices: "O servidor não tem nenhuma voz instalada.",
    classic: "Formulário original do MaryTTS",
  },
  es: {
    name: "Español",
    tagline: "Escribe algo y escúchalo en voz alta.",
    pageLanguage: "Idioma de la página",
    voice: "Voz", male: "masculina", female: "femenina", neutral: "neutra",
    text: "Texto",
    hint: "Ctrl+Intro lee el texto. Si empieza por <speak>, se lee como SSML.",
    examples: "Ejemplos:", greeting: "Saludo", numbers: "Números", questions: "Preguntas", ssml: "SSML",
    restore: "Recuperar mi texto",
    speak: "Hablar", stop: "Detener",
    rate: "Velocidad", pitch: "Tono",
    licence: "Licencia", credit: "Créditos", unstated: "no consta",
    speech: "Habla", readAlong: "El texto que se está leyendo",
    format: "Formato de la descarga", audio: "Audio", marks: "Subtítulos y tiempos", download: "Descargar",
    howRead: "Cómo se ha leído", previous: "Frase anterior", next: "Frase siguiente",
    position: "{0} de {1}", curve: "Curva de entonación, de {0} a {1} hercios",
    curl: "La misma petición con curl", copy: "Copiar", copied: "Copiado.", selected: "Seleccionado: cópialo con Ctrl+C.",
    working: "Preparando…", pressPlay: "Listo. Pulsa el botón de reproducir.",
    empty: "Escribe primero un texto.",
    refused: "El servidor no ha podido hacerlo:",
    offline: "El servidor no responde, o se ha cortado la conexión. Tu texto sigue aquí.",
    noVoices: "El servidor no tiene ninguna voz instalada.",
    classic: "Formulario original de MaryTTS",
  },
  vi: {
    name: "Tiếng Việt",
    tagline: "Nhập văn bản và nghe đọc ngay.",
    pageLanguage: "Ngôn ngữ của trang",
    voice: "Giọng đọc", male: "nam", female: "nữ", neutral: "trung tính",
    text: "Văn bản",
    hint: "Nhấn Ctrl+Enter để đọc. Văn bản bắt đầu bằng <speak> được đọc như SSML.",
    examples: "Ví dụ:", greeting: "Lời chào", numbers: "Con số", questions: "Câu hỏi", ssml: "SSML",
    restore: "Lấy lại văn bản của tôi",
    speak: "Đọc", stop: "Dừng",
    rate: "Tốc độ", pitch: "Cao độ",
    licence: "Giấy phép", credit: "Nguồn", unstated: "không nêu",
    speech: "Bản đọc", readAlong: "Văn bản đang được đọc",
    format: "Định dạng tải xuống", audio: "Âm thanh", marks: "Phụ đề và mốc thời gian", download: "Tải xuống",
    howRead: "Cách đọc", previous: "Câu trước", next: "Câu sau",
    position: "{0} / {1}", curve: "Đường cao độ, từ {0} đến {1} héc",
    curl: "Yêu cầu tương ứng bằng curl", copy: "Sao chép", copied: "Đã sao chép.", selected: "Đã chọn: nhấn Ctrl+C để sao chép.",
    working: "Đang chuẩn bị…", pressPlay: "Đã xong. Nhấn nút phát để nghe.",
    empty: "Hãy nhập văn bản trước.",
    refused: "Máy chủ không thực hiện được:",
    offline: "Máy chủ không phản hồi hoặc đã ngắt kết nối. Văn bản của bạn vẫn còn đây.",
    noVoices: "Máy chủ chưa cài giọng đọc nào.",
    classic: "Biểu mẫu gốc của MaryTTS",
  },
};

let language = "en";

/** The first of some language tags that the page speaks. */
export function pageLanguageFor(tags) {
  return tags.map((tag) => tag?.toLowerCase().split(/[-_]/)[0]).find((code) => Object.hasOwn(STRINGS, code)) ?? "en";
}

export function say(key, ...values) {
  return STRINGS[language][key].replace(/\{(\d)\}/g, (_, index) => values[index]);
}

/** Puts the fixed texts of the page into a language. */
export function translate(code) {
  language = document.documentElement.lang = code;
  const each = (name, apply) =>
    document.querySelectorAll(`[data-${name}]`).forEach((element) => apply(element, say(element.dataset[name])));
  each("text", (element, text) => (element.textContent = text));
  each("label", (element, text) => element.setAttribute("aria-label", text));
  each("group", (element, text) => (element.label = text));
}
