export { installBundlers as setup } from "./project.ts";
