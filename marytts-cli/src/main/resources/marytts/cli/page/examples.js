// Texts to try, by the voice's language. Another language gets the example that its module ships.
const EXAMPLES = {
  pt: {
    greeting: "Olá! Escreva aqui o que você quer ouvir.",
    numbers: "O Dr. Lima pagou R$ 20 por 2 kg de café. Foi em 15/03/2024, às 14h30.",
    questions: "Você vem amanhã? Quem vai trazer o bolo? Que ótima ideia!",
    ssml: `<speak>O seu código é <say-as interpret-as="digits">2048</say-as>. <break time="500ms"/>
<prosody rate="slow">Não o conte a <emphasis>ninguém</emphasis>.</prosody></speak>`,
  },
  es: {
    greeting: "¡Hola! Escribe aquí lo que quieras oír.",
    numbers: "La Dra. Ruiz pagó 20 € por 2 kg de café. Fue el 15/03/2024, a las 14:30.",
    questions: "¿Vienes mañana? ¿Quién trae la tarta? ¡Qué buena idea!",
    ssml: `<speak>Tu código es <say-as interpret-as="digits">2048</say-as>. <break time="500ms"/>
<prosody rate="slow">No se lo digas a <emphasis>nadie</emphasis>.</prosody></speak>`,
  },
  vi: {
    greeting: "Xin chào! Hãy nhập vào đây điều bạn muốn nghe.",
    numbers: "Ngày 15/3/2024, lúc 14h30, chị Lan mua 2 kg cà phê ở TP.HCM với giá 250.000đ.",
    questions: "Ngày mai bạn có đến không? Ai sẽ mang bánh? Hay quá!",
    ssml: `<speak>Mã của bạn là <say-as interpret-as="digits">2048</say-as>. <break time="500ms"/>
<prosody rate="slow">Đừng nói cho <emphasis>ai</emphasis> biết.</prosody></speak>`,
  },
};

export function examplesFor(voice) {
  return EXAMPLES[voice.language.split("-")[0]] ?? (voice.example ? { greeting: voice.example } : {});
}
