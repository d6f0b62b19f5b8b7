// Tries a running `mary serve` with OpenAI's own client, and decodes each format with ffmpeg.
// Usage, in a folder where `npm install openai` has run:
//   node openai-client.mjs http://127.0.0.1:59125/v1
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

const baseURL = process.argv[2];
assert(baseURL, "give the server's address, such as http://127.0.0.1:59125/v1");
const { OpenAI } = createRequire(`${process.cwd()}/`)('openai');
const client = new OpenAI({ baseURL, apiKey: 'unused', maxRetries: 0 });

async function seconds(request) {
  const answer = await client.audio.speech.create({ model: 'tts-1', voice: 'alloy', ...request });
  const bare = request.response_format === 'pcm' ? ['-f', 's16le', '-ar', '24000', '-ac', '1'] : [];
  const ffmpeg = spawnSync('ffmpeg', ['-v', 'error', ...bare, '-i', '-', '-f', 's16le', '-ar', '8000', '-'], {
    input: Buffer.from(await answer.arrayBuffer()),
    maxBuffer: 1 << 28,
  });
  assert.equal(`${ffmpeg.status} ${ffmpeg.stderr}`, '0 ');
  return ffmpeg.stdout.length / 2 / 8000;
}

const long = 'A menina viu a lua nova. '.repeat(13);
for (const input of ['Olá, são 15h30.', 'Xin chào Việt Nam.', '¿Dónde está la estación?', long]) {
  const wav = await seconds({ input, response_format: 'wav' });
  for (const response_format of [undefined, 'opus', 'flac', 'pcm']) {
    const length = await seconds({ input, response_format });
    console.log(input.slice(0, 24), response_format ?? 'mp3', length, 'against', wav);
    assert(wav > 0.5 && Math.abs(length - wav) < 0.2);
  }
}
assert((await seconds({ input: long, speed: 2 })) < 0.6 * (await seconds({ input: long })));
assert((await client.models.list()).data.some((model) => model.id === 'tts-1'));
await assert.rejects(seconds({ input: 'Oi.', speed: 9 }), { status: 400, param: 'speed' });
await assert.rejects(seconds({ input: 'Oi.', voice: 'nobody' }), /unknown voice 'nobody'/);
console.log('All is well.');
