import { type Browser, chromium } from "playwright-core";
import which from "which";

/** The system's Chromium, or the program that `CHROMIUM` names. Nothing is downloaded. */
export function launchChromium(): Promise<Browser> {
  const installed = ["chromium", "chromium-browser", "google-chrome"].map((name) =>
    which.sync(name, { nothrow: true }),
  );
  const executablePath = process.env.CHROMIUM ?? installed.find(Boolean);
  if (!executablePath) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to the program.");
  return chromium.launch({ executablePath });
}
