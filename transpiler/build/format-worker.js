// Plain JavaScript, so that a worker starts without a TypeScript loader.
import { parentPort, workerData } from "node:worker_threads";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

parentPort.on("message", (text) => {
  format(text, { ...workerData, plugins: [babel, estree] }).then(
    (formatted) => parentPort.postMessage({ formatted }),
    (error) => parentPort.postMessage({ fault: error.message }),
  );
});
