// Takes the README's picture of the page:  node tests/web/screenshot.js
import { join } from "node:path";
import { ROOT, launchBrowser, sample, serve } from "./support.js";

const server = await serve(sample("ro.lkb"), { edit: true });
const browser = await launchBrowser();
const page = await browser.newPage({
  viewport: { width: 1080, height: 740 },
  deviceScaleFactor: 1.5,
});
await page.goto(`${server.url}#text`);
await page.fill(
  "#text",
  "Copiii au cântat în casa mare. Ploile reci vin de la munte, dar prietenii noi dorm bine în vagonul cald.",
);
const word = (form) => page.locator(".word", { has: page.locator(`.form :text-is("${form}")`) });
for (const [form, reading] of [
  ["mare", /feminine singular nominative/],
  ["reci", /feminine\S* plural/],
  ["noi", /adjective masculine/],
]) {
  await word(form).click();
  await page.locator("#choices .option", { hasText: reading }).first().click();
}
await word("vin").click();
await page.mouse.move(0, 0);
await page.screenshot({ path: join(ROOT, "docs/images/page.png") });
await browser.close();
await server.stop();
