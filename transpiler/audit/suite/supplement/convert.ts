import { libraryAsDependency } from "../../../build/library.ts";
import { convert } from "../convert/convert.ts";
import { convertedFolder } from "../layout.ts";
import { SUPPLEMENT } from "./files.ts";

/** Gives the folder. */
export async function convertSupplement(): Promise<string> {
  const folder = `${convertedFolder("direct")}-supplement`;
  convert(SUPPLEMENT, folder, { dependency: await libraryAsDependency("../../src") });
  return folder;
}
