// Puts the page together: the source beside one stage at a time.
import { loadProgram, program } from "./data.js";
import { onKey } from "./dom.js";
import { fillHeader } from "./header.js";
import { SourcePane } from "./source.js";
import { StagePane } from "./stages.js";
import { chooseLocale } from "./words.js";

loadProgram(document.getElementById("data")?.textContent ?? "");
chooseLocale(program.locale);
fillHeader(document.getElementById("header") ?? document.body);

const stagePane = new StagePane();
document.getElementById("panes")?.append(new SourcePane().element, stagePane.element);
stagePane.refresh();
onKey(document.body, (key) => stagePane.press(key));
