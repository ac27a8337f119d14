// Loaded before a command, to report its time in seconds and its peak memory in bytes.
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  process.on("exit", () =>
    console.log("\n" + JSON.stringify([process.uptime(), process.resourceUsage().maxRSS * 1024])),
  );
}
