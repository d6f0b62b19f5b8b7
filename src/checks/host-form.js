// Opens the host's own form in headless Chromium, picks each voice and plays its example.
// Usage: node host-form.js URL CHROMIUM, with the npm package playwright-core on NODE_PATH.
const assert = require("node:assert");
const { chromium } = require("playwright-core");

async function main(url, executablePath) {
  const browser = await chromium.launch({
    executablePath,
    args: ["--autoplay-policy=no-user-gesture-required"],
  });
  try {
    const page = await browser.newPage();
    await page.goto(new URL("index.html", url).href, { waitUntil: "networkidle" });
    const voices = await page.locator("#VOICE_SELECTIONS option").allTextContents();
    for (const name of ["vi-vais-hsmm", "ptbr-m001-hsmm"]) {
      const label = voices.find((voice) => voice.startsWith(name));
      assert(label, `${name} is not among ${voices}`);
      await page.selectOption("#VOICE_SELECTIONS", { label });
      await page.waitForTimeout(2000);
      await page.click("#SPEAK");
      await page.waitForFunction(() => document.querySelector("audio")?.ended);
      const seconds = await page.evaluate(() => document.querySelector("audio").duration);
      assert(seconds > 1, `${name} played ${seconds} s`);
      console.log(`${label}: played ${seconds} s of "${(await page.inputValue("#INPUT_TEXT")).trim()}"`);
    }
  } finally {
    await browser.close();
  }
}

main(process.argv[2], process.argv[3]);
