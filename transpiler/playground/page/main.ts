/** Keeps the fields, the address and the results in step. */
import { DateTimeZone, versions } from "joda-time-ts";
import { byId, optionsOf, show } from "./dom.ts";
import { JDKS, useJdk } from "./packs.ts";
import { showResults } from "./results.ts";
import { FIELDS, fragmentOf, type State, stateIn, stateOf } from "./state.ts";

/** Safari refuses a page that changes its address more than a few times a second. */
const ADDRESS_DELAY = 300;

const input = (field: keyof State): HTMLInputElement => byId(field) as HTMLInputElement;
const chosen = (): State => stateOf((field) => input(field).value);

let shownJdk: string | undefined;
let pendingAddress: number | undefined;

function refresh(): void {
  const state = chosen();
  if (state.jdk !== shownJdk) show("locales", ...optionsOf(useJdk((shownJdk = state.jdk))));
  showResults(state, (pattern) => {
    input("pattern").value = pattern;
    input("pattern").focus();
    onInput();
  });
}

function onInput(): void {
  refresh();
  clearTimeout(pendingAddress);
  pendingAddress = window.setTimeout(() => history.replaceState(null, "", fragmentOf(chosen())), ADDRESS_DELAY);
}

function readAddress(): void {
  const state = stateIn(location.hash);
  for (const field of FIELDS) input(field).value = state[field];
  if (!JDKS.includes(state.jdk)) input("jdk").value = stateIn("").jdk;
  refresh();
}

/** Where the browser keeps the clipboard closed, the code is left selected. */
async function copy(button: HTMLElement): Promise<void> {
  const code = byId(button.dataset.copies!);
  const label = (button.dataset.label ??= button.textContent!.trim());
  try {
    await navigator.clipboard.writeText(code.textContent!);
    button.textContent = "Copied";
  } catch {
    getSelection()!.selectAllChildren(code);
    button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = label), 1500);
}

show("versions", `Joda-Time ${versions.joda} with tz ${versions.tzdb}`);
show("zones", ...optionsOf(DateTimeZone.getAvailableIDs()));
show("jdk", ...optionsOf(JDKS));
for (const button of document.querySelectorAll<HTMLElement>("[data-copies]")) {
  button.addEventListener("click", () => copy(button));
}
addEventListener("input", onInput);
addEventListener("hashchange", readAddress);
readAddress();
