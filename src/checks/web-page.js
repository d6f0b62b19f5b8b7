// Uses the web page of a running `mary serve` in headless Chromium, as a visitor would.
// Usage: node web-page.js URL CHROMIUM [FOLDER], with the npm packages playwright-core and axe-core
// on NODE_PATH. Screenshots at phone and desktop width go into FOLDER.
const assert = require("node:assert");
const { execSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const axe = require("axe-core");
const { chromium } = require("playwright-core");

const [url, executablePath, folder] = process.argv.slice(2);
const QUIET = "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync";
const DESKTOP = { width: 1080, height: 860 };
const PHONE = { width: 360, height: 740 };

const audio = (page, property) => page.$eval("audio", (element, name) => element[name], property);
const until = (page, selector) => page.locator(selector).first().waitFor();

async function speak(page, text) {
  await page.fill("#text", text);
  await page.press("#text", "Control+Enter");
}

/** Pauses in the middle of a word, and checks the page for screen readers and for its width. */
async function inspect(page, word, picture) {
  await page.locator("#read-along span", { hasText: word }).first().click();
  await page.$eval("audio", (element) => {
    element.pause();
    element.currentTime += 0.1;
  });
  await until(page, `#read-along .lit:has-text("${word}")`);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ preload: false }));
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.target)}`), []);
  assert(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "the page is too wide");
  if (folder) {
    await page.screenshot({ path: path.join(folder, picture), fullPage: true });
  }
}

const CHECKS = {
  async "speaks the visitor's language, and has every text in all four"(page) {
    assert.equal(await page.textContent("#speak"), "Falar");
    assert.match(await page.locator("#voice option:checked").textContent(), /^Português \(Brasil\)/);
    assert.notEqual(await page.textContent("#licence"), "não consta");
    const keys = await page.evaluate(async () =>
      Object.values((await import("./page/strings.js")).STRINGS).map((strings) => Object.keys(strings).join()));
    assert.deepEqual(keys, Array(4).fill(keys[0]));
  },

  async "lights each word in turn"(page) {
    await page.evaluate(() => {
      window.lit = new Set();
      const note = () => document.querySelectorAll("#read-along .lit").forEach((word) => lit.add(word.textContent));
      new MutationObserver(note).observe(document.body, { subtree: true, attributes: true });
    });
    await speak(page, "Paguei R$ 20 ontem.");
    await page.waitForFunction(() => document.querySelector("audio").ended);
    assert.deepEqual(await page.evaluate(() => [...lit]), ["Paguei", "R$ 20", "ontem"]);
    assert.match(await page.textContent("#words"), /R\$ 20vinte reais/);
  },

  async "follows the sliders by keyboard, and downloads what its curl line gives"(page) {
    const usual = await audio(page, "duration");
    await page.press("#rate", "End");
    await page.press("#pitch", "ArrowRight");
    await page.press("#speak", "Enter");
    await page.waitForFunction((seconds) => Math.abs(document.querySelector("audio").duration - seconds) < 0.03, usual / 2);
    await speak(page, "D'água & \"100%\" $HOME +1\nfim");
    await until(page, '#read-along span:has-text("fim")');
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "page-"));
    execSync(await page.textContent("#curl"), { cwd, stdio: "ignore" });
    assert(fs.readFileSync(await download.path()).equals(fs.readFileSync(path.join(cwd, "speech.wav"))));
    fs.rmSync(cwd, { recursive: true });
    await page.fill("#rate", "1");
    await page.fill("#pitch", "0");
  },

  async "keeps text as text"(page) {
    const text = 'Veja <img src=x onerror="document.title=1"> 😀 <script>oi</script> agora';
    await speak(page, text);
    await until(page, '#read-along span:text-is("agora")');
    assert.equal(await page.textContent("#read-along"), text);
    assert.equal(await page.locator("main img, main script").count(), 0);
  },

  async "shows errors, and loses no text to them, to an example or to a reload"(page) {
    const text = "<speak>Meu texto</speek>";
    await speak(page, text);
    await until(page, '#error:has-text("bad XML at line 1")');
    await page.route("**/process", (route) => route.abort(), { times: 1 });
    await page.click("#speak");
    await until(page, '#error:has-text("não respondeu")');
    await page.click('#examples button:has-text("SSML")');
    await until(page, '#read-along span:text-is("2048")');
    await page.reload();
    await page.click("#restore");
    assert.equal(await page.inputValue("#text"), text);
  },

  async "starts a long text before all of it has come, and can reach its end"(page) {
    await page.$eval("audio", (element) =>
      element.addEventListener("playing", () => (window.firstSeconds = element.duration), { once: true }));
    await speak(page, `${"A menina viu a lua sobre o mar. ".repeat(400)}Acabou.`);
    await page.waitForFunction(() => document.querySelector("audio").duration > 700);
    assert((await page.evaluate(() => firstSeconds)) < 700 && !(await audio(page, "paused")));
    await page.click('#read-along span:text-is("Acabou")');
    await page.waitForFunction(() => document.querySelector("audio").ended);
    assert.equal(await page.textContent("#position"), "401 de 401");
  },

  async "suits a desktop and a phone, in light and dark"(page) {
    await page.evaluate(() => localStorage.clear());
    await page.goto(`${url}?lang=en`);
    await page.selectOption("#voice", "ptbr-m001-hsmm");
    await page.click('#examples button:has-text("Numbers")');
    await inspect(page, "R$ 20", "desktop.png");
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: "dark" });
    await page.selectOption("#page-language", "vi");
    await page.selectOption("#voice", "vi-vais-hsmm");
    await page.click('#examples button:has-text("Con số")');
    await inspect(page, "TP.HCM", "phone-dark.png");
    await page.emulateMedia({ colorScheme: "light" });
    await page.selectOption("#page-language", "es");
    await page.selectOption("#voice", "es-dona-hsmm");
    await page.click('#examples button:has-text("Números")');
    await inspect(page, "20 €", "phone.png");
  },
};

async function main() {
  const browser = await chromium.launch({ executablePath, args: QUIET.split(" ") });
  try {
    const page = await (await browser.newContext({ locale: "pt-BR", viewport: DESKTOP })).newPage();
    page.setDefaultTimeout(120_000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(url).origin && !request.url().startsWith("data:")) {
        faults.push(`loaded ${request.url()}`);
      }
    });
    await page.goto(url, { waitUntil: "networkidle" });
    for (const [name, check] of Object.entries(CHECKS)) {
      await check(page);
      assert.deepEqual(faults, []);
      console.log(`ok: the page ${name}`);
    }
  } finally {
    await browser.close();
  }
}

main();
