// Takes the manual's pictures of the page:  node tests/web/screenshot.js
import { join } from "node:path";
import { ROOT, launchBrowser, sample, serve } from "./support.js";

const server = await serve(sample("ro.lkb"), { edit: true });
const browser = await launchBrowser();
const page = await browser.newPage({
  viewport: { width: 1080, height: 740 },
  deviceScaleFactor: 1.5,
});
await page.goto(`${server.url}#text`);
await page.fill("#text", "Copiii au cântat în vagonul cald. Prietenii noi vin din satele reci.");
const word = (form) => page.locator(".word", { has: page.locator(`.form :text-is("${form}")`) });
for (const [form, reading] of [
  ["reci", /feminine\S* plural/],
  ["noi", /adjective masculine/],
]) {
  await word(form).click();
  await page.locator("#choices .option", { hasText: reading }).first().click();
}
await word("vin").click();
await page.locator(".arcs svg").waitFor();
await page.mouse.move(0, 0);
await page.screenshot({ path: join(ROOT, "docs/images/page.png") });

await page.fill("#text", "Ion și fata văd casele frumoși.");
await page.locator(".messages").waitFor();
await page.locator("#sentences").screenshot({ path: join(ROOT, "docs/images/parse.png") });
await browser.close();
await server.stop();
