// Grammars in the playground, on screens of each size and in both languages.
import { test } from "node:test";
import { clickNode, sample, seeMarked } from "./grammars.js";
import {
  assertLargeTargets,
  audit,
  open,
  openExample,
  openFiles,
  page,
  PHONE,
  press,
  see,
  seeInSight,
} from "./playground.js";

// What each pane has once it is drawn.
const CONTENTS = [
  ".tokens .row",
  ".facts dd",
  ".items li",
  ".node",
  ".node",
  ".actions p",
  ".share",
];
const SCREENS = {
  laptop: { viewport: { width: 1366, height: 700 } },
  projector: { viewport: { width: 1024, height: 768 }, colorScheme: "dark" },
  phone: PHONE,
};

for (const [screen, options] of Object.entries(SCREENS)) {
  for (const [locale, examples] of [
    ["en-US", "Examples"],
    ["pt-BR", "Exemplos"],
  ]) {
    test(`axe finds no serious fault in a grammar's panes: ${screen}, ${locale}`, async () => {
      const tab = (index) => page.locator(".panes .tab").nth(index);
      const inspect = async (selector) => {
        await page.locator(`${selector}:visible`).first().waitFor();
        await audit();
        await (options.hasTouch && assertLargeTargets());
      };
      await open({ ...options, locale });
      await seeInSight(page.locator(".invitation button").first());
      await page.locator(".banner button").last().click();
      await press(examples);
      await press("jabuti-4.sable");
      for (const [index, selector] of CONTENTS.entries()) {
        await tab(index).click();
        await inspect(selector);
      }
      await tab(CONTENTS.length).click();
      await page.getByRole("combobox").first().selectOption("jabuti-4.sable");
      await openFiles({ "g.sable": sample("jabuti-3.sable").replace("'gire'", "'vire'") }, () =>
        page.locator(".class button").first().click(),
      );
      await press("g.sable");
      await inspect(".findings .problem");
      await press(examples);
      await press("jabuti-conflito.sable");
      await page.locator(".editor .problem p + button").click();
      await inspect(".readings");
    });
  }
}

test("on a phone, the grammar and the program are a tap apart, and both follow a choice", async () => {
  await open(PHONE);
  await press("Close");
  await openExample("jabuti-4.sable");
  await clickNode("comando {giro}");
  await seeInSight(page.locator(".marked-line"));
  await page.locator(".tied").waitFor({ state: "hidden" });
  await press("Program");
  await see(".tied .cm-line", "gire 90");
  await page.locator(".marked-line").waitFor({ state: "hidden" });
  await press("Grammar");
  await seeMarked("gire 90;", "{giro}");
});
